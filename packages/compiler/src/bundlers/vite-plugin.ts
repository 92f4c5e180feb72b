import { join, normalize } from "node:path";
import type { Plugin, ResolvedConfig, ViteDevServer } from "vite";
import type { CachedSession } from "../cache/cached-session.js";
import { MENTIONS_ICONS } from "../compiler.js";
import { hasStandaloneModules } from "../imports/library-module.js";
import type { Target } from "../output/target.js";
import { askRollup, type Probe } from "./find-foreign.js";
import { forConditions, isFederated, readAliases, readEntries } from "./read-config.js";
import type { Session } from "./session.js";
import { moduleSpecifier, virtualModules } from "./virtual-modules.js";

interface Context {
  environment?: { name: string; config: ResolvedConfig & { consumer: string } };
}

/**
 * Keeps the libraries whose roots are no longer imported out of pre-bundling, and returns them. The
 * others must be used only through their pre-bundled root, or they would have two contexts.
 */
function skipPrebundling(session: Session, config: ResolvedConfig): Set<string> {
  const { plan } = session.compiler;
  const lists = new Set([config.optimizeDeps, config.environments?.client?.optimizeDeps ?? {}]);
  const included = [...lists].flatMap(({ include = [] }) => include);
  const skipped = new Set<string>();
  for (const [specifier, [importer]] of plan.graph.links.byPackage) {
    const set = plan.artworks.set(specifier, importer!.file);
    if (!set || !hasStandaloneModules(set) || plan.imports.loadsRoot(set.library)) continue;
    const { library } = set;
    if (plan.aliased.keptWhole.has(library.package)) continue;
    if (!included.some((entry) => entry.includes(library.package))) skipped.add(library.package);
  }
  for (const list of lists) list.exclude = [...(list.exclude ?? []), ...skipped];
  return skipped;
}

function reload(server: ViteDevServer, ids: string[]): Promise<unknown> {
  // In Vite 5 the server itself is the one environment.
  const environments = server.environments ?? { server };
  return Promise.all(
    Object.values(environments).flatMap((environment) =>
      ids.map((id) => {
        const module = environment.moduleGraph.getModuleById(id);
        if (!module) return undefined;
        environment.moduleGraph.invalidateModule(module);
        return environment.reloadModule(module);
      }),
    ),
  );
}

/** Vite leaves most packages out of a server's build by itself, which says nothing of its users. */
function askServerOption({ build }: ResolvedConfig): Probe {
  const isExternal = (specifier: string, importer: string): boolean =>
    [build.rollupOptions.external ?? []].flat().some((each) => {
      if (typeof each === "function") return each(specifier, importer, false);
      return typeof each === "string" ? each === specifier : specifier.search(each) >= 0;
    });
  return (specifier, importer) =>
    Promise.resolve(isExternal(specifier, importer) ? false : undefined);
}

/** Not made with unplugin, which takes as long to load as a repeated build spends in these hooks. */
export function vitePlugin(session: CachedSession): Plugin {
  let config: ResolvedConfig;
  let server: ViteDevServer | undefined;
  let unbundled = new Set<string>();

  const environmentOf = (context: unknown) => {
    const { name, config: own } = (context as Context).environment ?? {};
    const isServer = own ? own.consumer === "server" : !!config.build.ssr;
    return { name, isServer, config: own ?? config };
  };
  const isLibrary = (): boolean =>
    (config.command === "build" && !!config.build.lib) ||
    isFederated(config.plugins.map(({ name }) => name));

  const targetOf = (context: unknown): Target => {
    const { name, isServer, config: own } = environmentOf(context);
    const isServing = config.command === "serve";
    const twins = forConditions(own.resolve.conditions);
    // A server imports libraries from the disk, where a copy of an icon would miss their providers.
    const isBundled = !isServer || !!twins.chooseTwin;
    return {
      environment: name,
      development: !config.isProduction,
      lean: !isServing && !own.build.watch && isBundled,
      sourceMap: isServing || !!own.build.sourcemap,
      moduleSpecifier,
      moduleFolder: config.root,
      usesBarrel: !isServer,
      keepsRoot: (library) => isServing && !isServer && !unbundled.has(library),
      ...twins,
    };
  };
  const hooks = virtualModules(session, targetOf);

  return {
    ...hooks,
    configResolved(resolved) {
      const { root, build, resolve, command } = (config = resolved);
      session.configure({
        root,
        alias: readAliases(resolve.alias),
        conditions: resolve.conditions.filter((name) => !name.includes("|")),
        entries: readEntries(
          [build.lib && build.lib.entry, build.ssr, build.rollupOptions.input],
          root,
        ),
        library: isLibrary(),
        // What is there is served as it is, and is often large.
        exclude: resolved.publicDir === join(root, "public") ? ["/public"] : [],
        tests: "test" in resolved && !!process.env.VITEST,
      });
      if (command !== "build" || build.watch) return;
      session.cacheNextBuild();
      if (session.quietFiles().length === 0) hooks.transform.filter.code = MENTIONS_ICONS;
    },
    configureServer(started) {
      server = started;
      unbundled = skipPrebundling(session, started.config);
      session.report();
    },
    async buildStart() {
      if (config.command !== "build") return;
      if (config.build.watch) session.startBuild();
      const { isServer, config: own } = environmentOf(this);
      await session.probe(isServer ? askServerOption(own) : askRollup(this), isLibrary());
    },
    // Until Vite 8, a watching build keeps the files that did not change, whatever the others say.
    ...{ shouldTransformCachedModule: ({ id }: { id: string }) => session.wants(id) || null },
    buildEnd(error) {
      if (config.command === "build" && !error) session.endBuild();
    },
    async watchChange(id) {
      if (!server || !session.mayMatter(id)) return;
      session.forget(normalize(id));
      session.refresh();
      await reload(server, session.takeStale());
    },
  };
}
