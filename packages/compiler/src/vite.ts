import type { Plugin } from "vite";
import { plugins } from "./bundlers/plugins.js";
import type { Options } from "./options.js";

export type { Options };

/** The Iconlayer compiler for Vite and Vitest. */
const iconlayer: (options?: Options) => Plugin = plugins.vite;

export default iconlayer;
