import type { NextConfig } from "next";
import { createWebpackPlugin } from "unplugin";
import type { Compiler as WebpackCompiler, Configuration } from "webpack";
import { libraryAliases } from "../../collect/aliased-libraries.js";
import { readAliases } from "../read-config.js";
import { Session } from "../session.js";
import { webpackPlugin } from "../webpack-plugin.js";
import type { CompilerOptions } from "../compiler.js";

type Configure = NonNullable<NextConfig["webpack"]>;

/** The client, server and edge compilers share one scan, and one of them reports. */
export function addToWebpack(own: NextConfig["webpack"], options: CompilerOptions): Configure {
  const session = new Session(options);
  return (config: Configuration, context) => {
    const plugin = createWebpackPlugin((_, meta) => {
      const { compiler } = (meta as { webpack: { compiler: WebpackCompiler } }).webpack;
      const alias = libraryAliases(readAliases(compiler.options.resolve.alias));
      session.configure({ root: options.root, alias });
      return webpackPlugin(session, compiler, { isNext: true, isServer: context.isServer });
    });
    config.plugins!.push(plugin(undefined));
    return own ? own(config, context) : config;
  };
}
