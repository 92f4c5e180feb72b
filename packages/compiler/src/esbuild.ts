import type { Plugin } from "esbuild";
import { plugins } from "./hosts/plugins.js";
import type { Options } from "./options.js";

export type { Options };

/** The Iconlayer compiler for esbuild. */
const iconlayer: (options?: Options) => Plugin = plugins.esbuild;

export default iconlayer;
