import { digest } from "@iconlayer/scan";
import type { UnpluginBuildContext, UnpluginOptions } from "unplugin";
import type {
  Compilation,
  Compiler as WebpackCompiler,
  LoaderContext,
  NormalModule,
} from "webpack";
import type { Mode } from "../decide/build-plan.js";
import { askWebpack } from "./ask-webpack.js";
import type { ModuleGraph } from "./check-links.js";
import { chooseRoot, forConditions, isFederated, readAliases, readEntries } from "./read-config.js";
import type { Environment, Session } from "./session.js";
import { sourcePath } from "./source-path.js";
import { stubModules, stubPath } from "./stubs.js";
import { NAME } from "./virtual-modules.js";

/** The layers that resolve with the `react-server` condition, as Next.js and Rspack name them. */
const SERVER_LAYER =
  /^(rsc|action-browser|instrument|middleware|app-route-handler|app-metadata-route|react-server(-components)?)$/;

const loaderOf = (context: UnpluginBuildContext): LoaderContext<unknown> =>
  (context.getNativeBuildContext!() as { loaderContext: LoaderContext<unknown> }).loaderContext;

/** Reads a webpack or Rspack configuration. */
export function configure(session: Session, { options, context }: WebpackCompiler): void {
  const entries = readEntries(options.entry, context);
  session.configure({
    root: chooseRoot(context, entries),
    entries,
    alias: readAliases(options.resolve.alias),
    // Rspack adds this one only after it has started its plugins.
    conditions: [...(options.resolve.conditionNames ?? []), "webpack"],
    extensions: options.resolve.extensions?.filter((each) => each !== "..."),
  });
}

/** A module that a loader has made out of another, such as Next.js's of a barrel, has no say of its own. */
function graphOf({ modules, moduleGraph }: Compilation): ModuleGraph {
  const byId = new Map<string, NormalModule[]>();
  for (const module of modules as Iterable<NormalModule>) {
    if (module.resource) byId.set(module.resource, [...(byId.get(module.resource) ?? []), module]);
  }
  return {
    ids: byId.keys(),
    importersOf: (id) =>
      byId
        .get(id)!
        .flatMap((module) => [...moduleGraph.getIncomingConnections(module)])
        .map(({ originModule }) => originModule as NormalModule | null)
        .flatMap((origin) => (origin?.resource && !origin.matchResource ? origin.resource : [])),
    codeOf: (id) => byId.get(id)?.[0]?.originalSource()?.source().toString(),
  };
}

export interface Role {
  /** Whether a framework set it up. What the bundler leaves out is then no sign of other builds. */
  isNext?: boolean;
  /** Whether it builds for a server, beside another compiler that builds for the browser. */
  isServer?: boolean;
}

/**
 * For webpack and Rspack alike. Glyphs are queries on a real file, because a virtual module would
 * cost a call into this plugin for every request of the build.
 */
export function webpackPlugin(
  session: Session,
  compiler: WebpackCompiler,
  { isNext = false, isServer = false }: Role = {},
): UnpluginOptions {
  const isRspack = "rspack" in compiler;
  const modeNow = (): Mode => {
    const development = compiler.options.mode === "development";
    const isFinal = !development && !compiler.watchMode;
    return { development, isFinal, isBundled: true, hasServer: true };
  };
  const environmentOf = (loader: LoaderContext<unknown>): Environment => {
    const isOnServer = SERVER_LAYER.test(loader._module?.layer ?? "");
    return {
      mode: modeNow(),
      isTypeChecked: true,
      keepsParts: isServer,
      ...stubModules(loader.resourcePath),
      ...forConditions(isOnServer ? ["react-server"] : compiler.options.resolve.conditionNames),
    };
  };
  /** Changes when the plan for one file does. */
  const keyOf = (id: string): string =>
    digest(JSON.stringify(session.compiler.plan(modeNow()).files[sourcePath(id)!] ?? null));

  // A module's loaders are part of its identity, so an answer that changed would make two of it.
  const wanted = new Map<string, boolean>();
  let probe = (): Promise<void> => Promise.resolve();
  let probed: Promise<void> | undefined;
  // Before `make`, which starts on the entries at once.
  compiler.hooks.thisCompilation.tap(NAME, (compilation, { normalModuleFactory }) => {
    wanted.clear();
    session.startBuild();
    probed = undefined;
    const federated = isFederated(
      compiler.options.plugins.map((each) => (each && each.constructor.name) || undefined),
    );
    if (!isNext) probe = () => session.probe(askWebpack(compiler, normalModuleFactory), federated);
    compilation.hooks.finishModules.tap(NAME, () => {
      if (isServer) return;
      if (compiler.watchMode) session.report(modeNow());
      else session.endBuild(modeNow(), graphOf(compilation));
    });
    if (isRspack) return;
    const { needBuild } = compiler.webpack.NormalModule.getCompilationHooks(compilation);
    needBuild.tap(
      NAME,
      ({ buildInfo, resource }) => !!buildInfo?.[NAME] && buildInfo[NAME] !== keyOf(resource),
    );
  });

  return {
    name: NAME,
    enforce: "pre",
    loadInclude: (id) => id.startsWith(stubPath("glyph")),
    async load(id) {
      const loader = loaderOf(this);
      await (probed ??= probe());
      loader.cacheable(false);
      return session.load(loader.resourceQuery.slice(1), id, environmentOf(loader));
    },
    transformInclude(id) {
      if (!wanted.has(id)) wanted.set(id, session.wants(id, modeNow()));
      return wanted.get(id);
    },
    async transform(code, id) {
      const loader = loaderOf(this);
      await (probed ??= probe());
      const output = session.transform(code, id, environmentOf(loader));
      // What becomes of a file depends on the others too.
      if (isRspack || modeNow().isFinal) loader.cacheable(false);
      else loader._module!.buildInfo![NAME] = keyOf(id);
      return output && { code: output.code, map: loader.sourceMap ? output.map : null };
    },
  };
}
