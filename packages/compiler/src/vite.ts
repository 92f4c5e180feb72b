import type { Plugin } from "vite";
import { vitePlugin } from "./bundlers/vite-plugin.js";
import { CachedSession } from "./cache/cached-session.js";
import { checkOptions, type Options } from "./options.js";

export type { Options };

/** The Iconlayer compiler for Vite and Vitest. */
const iconlayer: (options?: Options) => Plugin = (options) =>
  vitePlugin(new CachedSession(checkOptions(options)));

export default iconlayer;
