import type { UnpluginBuildContext, UnpluginOptions } from "unplugin";
import type { Compiler as WebpackCompiler, LoaderContext } from "webpack";
import type { Target } from "../output/target.js";
import { askWebpack } from "./ask-webpack.js";
import { chooseRoot, forConditions, isFederated, readAliases, readEntries } from "./read-config.js";
import type { Session } from "./session.js";
import { stubModules, stubPath } from "./stubs.js";
import { NAME } from "./virtual-modules.js";

/** The layers that resolve with the `react-server` condition, as Next.js and Rspack name them. */
const SERVER_LAYER = /^(rsc|action-browser|instrument|middleware|react-server(-components)?)$/;

const loaderOf = (context: UnpluginBuildContext): LoaderContext<unknown> =>
  (context.getNativeBuildContext!() as { loaderContext: LoaderContext<unknown> }).loaderContext;

/** Reads a webpack or Rspack configuration. */
export function configure(session: Session, { options, context }: WebpackCompiler): void {
  const entries = readEntries(options.entry, context);
  session.configure({
    root: chooseRoot(context, entries),
    entries,
    alias: readAliases(options.resolve.alias),
    conditions: options.resolve.conditionNames,
  });
}

/**
 * For webpack and Rspack alike. Glyphs are queries on a real file, because a virtual module would
 * cost a call into this plugin for every request of the build. With `asks`, what the bundler
 * leaves out is taken to be shared with other builds.
 */
export function webpackPlugin(
  session: Session,
  compiler: WebpackCompiler,
  asks = false,
): UnpluginOptions {
  const targetOf = (loader: LoaderContext<unknown>): Target => {
    const { mode, resolve } = compiler.options;
    const isServer = SERVER_LAYER.test(loader._module?.layer ?? "");
    return {
      environment: `${compiler.name} ${loader._module?.layer}`,
      development: mode === "development",
      lean: mode !== "development" && !compiler.watchMode,
      isTypeChecked: true,
      ...stubModules(loader.resourcePath),
      ...forConditions(isServer ? ["react-server"] : resolve.conditionNames),
    };
  };
  // A module's loaders are part of its identity, so an answer that changed would make two of it.
  const wanted = new Map<string, boolean>();
  let probe = (): Promise<void> => Promise.resolve();
  let probed: Promise<void> | undefined;
  // Before `make`, which starts on the entries at once.
  compiler.hooks.thisCompilation.tap(NAME, (_, { normalModuleFactory }) => {
    wanted.clear();
    session.startBuild();
    probed = undefined;
    const federated = isFederated(
      compiler.options.plugins.map((each) => (each && each.constructor.name) || undefined),
    );
    if (asks) probe = () => session.probe(askWebpack(compiler, normalModuleFactory), federated);
  });

  return {
    name: NAME,
    enforce: "pre",
    loadInclude: (id) => id.startsWith(stubPath("glyph")),
    async load(id) {
      const loader = loaderOf(this);
      await (probed ??= probe());
      loader.cacheable(false);
      return session.load(loader.resourceQuery.slice(1), id, targetOf(loader));
    },
    transformInclude(id) {
      if (!wanted.has(id)) wanted.set(id, session.wants(id));
      return wanted.get(id);
    },
    async transform(code, id) {
      const loader = loaderOf(this);
      await (probed ??= probe());
      const target = targetOf(loader);
      const { output, dependencies } = session.transform(code, id, target);
      if (dependencies) dependencies.forEach((path) => loader.addDependency(path));
      else loader.cacheable(false);
      return output && { code: output.code, map: loader.sourceMap ? output.map : null };
    },
    buildEnd() {
      if (compiler.watchMode) session.report();
      else session.endBuild();
    },
  };
}
