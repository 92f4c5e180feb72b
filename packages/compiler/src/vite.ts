import type { Plugin } from "vite";
import { vitePlugin } from "./hosts/vite-plugin.js";
import { Session } from "./hosts/session.js";
import { checkOptions, type Options } from "./options.js";

export type { Options };

/** The Iconlayer compiler for Vite and Vitest. */
const iconlayer: (options?: Options) => Plugin = (options) =>
  vitePlugin(new Session(checkOptions(options)));

export default iconlayer;
