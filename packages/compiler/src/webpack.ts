import type { WebpackPluginInstance } from "webpack";
import { plugins } from "./hosts/plugins.js";
import type { Options } from "./options.js";

export type { Options };

/** The Iconlayer compiler for webpack. */
const iconlayer: (options?: Options) => WebpackPluginInstance = plugins.webpack;

export default iconlayer;
