import type { RspackPluginInstance } from "@rspack/core";
import { plugins } from "./hosts/plugins.js";
import type { Options } from "./options.js";

export type { Options };

/** The Iconlayer compiler for Rspack. */
const iconlayer: (options?: Options) => RspackPluginInstance = plugins.rspack;

export default iconlayer;
