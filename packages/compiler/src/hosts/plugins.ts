import { createUnplugin, type UnpluginInstance } from "unplugin";
import type { Compiler as WebpackCompiler } from "webpack";
import { checkOptions, type Options } from "../options.js";
import { esbuildPlugin } from "./esbuild-plugin.js";
import { rollupPlugin } from "./rollup-plugin.js";
import { Session } from "./session.js";
import { configure, webpackPlugin } from "./webpack-plugin.js";

export const plugins: UnpluginInstance<Options | undefined, false> = createUnplugin(
  (options, meta) => {
    const session = new Session(checkOptions(options));
    if (meta.framework === "esbuild") return esbuildPlugin(session);
    if (meta.framework !== "webpack" && meta.framework !== "rspack") return rollupPlugin(session);
    const { compiler } = meta.framework === "webpack" ? meta.webpack : meta.rspack;
    configure(session, compiler as WebpackCompiler);
    return webpackPlugin(session, compiler as WebpackCompiler);
  },
);
