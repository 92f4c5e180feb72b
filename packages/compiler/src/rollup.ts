import type { Plugin } from "rollup";
import { plugins } from "./hosts/plugins.js";
import type { Options } from "./options.js";

export type { Options };

/** The Iconlayer compiler for Rollup. */
const iconlayer: (options?: Options) => Plugin = plugins.rollup;

export default iconlayer;
