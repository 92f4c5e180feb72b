import { join, normalize } from "node:path";
import { setImmediate } from "node:timers/promises";
import type { Plugin, ResolvedConfig, ViteDevServer } from "vite";
import { askRollup, type Probe } from "./ask-bundler.js";
import { bundleOnServer, skipPrebundling } from "./prebundling.js";
import { forConditions, isFederated, readAliases, readEntries } from "./read-config.js";
import type { Environment, Session } from "./session.js";
import { filesWithoutMention, inPackages, MENTIONS_ICONS } from "./source-path.js";
import { moduleSpecifier, rollupGraph, virtualModules } from "./virtual-modules.js";

interface Context {
  environment?: { config: ResolvedConfig & { consumer: string } };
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
export function vitePlugin(session: Session): Plugin {
  let config: ResolvedConfig;
  let server: ViteDevServer | undefined;
  let remembered: Promise<void> | undefined;
  let unbundled: string[] = [];
  // Only these make a compiled package look different from one that is left as it is.
  const changesPixels = !!(session.options.twins ?? session.options.onlyWeights);

  const configOf = (context: unknown) => {
    const own = (context as Context).environment?.config;
    return { isServer: own ? own.consumer === "server" : !!config.build.ssr, own: own ?? config };
  };
  const isLibrary = (): boolean =>
    (config.command === "build" && !!config.build.lib) ||
    isFederated(config.plugins.map(({ name }) => name));

  const environmentOf = (context: unknown): Environment => {
    const { isServer, own } = configOf(context);
    const isServing = config.command === "serve";
    const twins = forConditions(own.resolve.conditions);
    // A server imports libraries from the disk, where a copy of an icon would miss their providers.
    const isBundled = !isServer || !!twins.chooseTwin;
    return {
      mode: {
        development: !config.isProduction,
        isFinal: !isServing && !own.build.watch && isBundled,
        isBundled,
        hasServer: !!twins.chooseTwin,
        usesBarrel: !isServer,
        directOnly: isServing && !isServer ? unbundled : undefined,
      },
      sourceMap: isServing || !!own.build.sourcemap,
      keepsParts: isServer,
      moduleSpecifier,
      moduleFolder: config.root,
      ...twins,
    };
  };
  const hooks = virtualModules(session, environmentOf);

  /** Spares the bundler a call for each module that the plan cannot concern. */
  const narrowFilter = (): void => {
    const { compiler } = session;
    const { filter } = hooks.transform;
    const names = compiler.assumptions.installed.map(({ name }) => name);
    const wanted = `iconlayer-parts|${inPackages(names)}`;
    filter.id.exclude = new RegExp(`^(?!.*(${wanted})).*/node_modules/`);
    if (config.command !== "build" || config.build.watch) return;
    const plan = compiler.plan(environmentOf({}).mode);
    if (filesWithoutMention(plan).length === 0) filter.code = MENTIONS_ICONS;
  };

  return {
    ...hooks,
    configResolved(resolved) {
      const { root, build, resolve, command } = (config = resolved);
      session.configure({
        root,
        alias: readAliases(resolve.alias),
        conditions: resolve.conditions.filter((name) => !name.includes("|")),
        extensions: resolve.extensions,
        entries: readEntries(
          [build.lib && build.lib.entry, build.ssr, build.rollupOptions.input],
          root,
        ),
        library: isLibrary(),
        // What is there is served as it is, and is often large.
        exclude: resolved.publicDir === join(root, "public") ? ["/public"] : [],
        tests: "test" in resolved && !!process.env.VITEST,
        skipsInstalled: command === "serve" && !changesPixels,
      });
      if (command === "build" && !build.watch) session.compiler.recall();
      if (changesPixels) bundleOnServer(session.compiler, resolved);
      if (!build.watch) narrowFilter();
    },
    configureServer(started) {
      server = started;
      unbundled = skipPrebundling(session.compiler, started.config);
      session.report(environmentOf({}).mode);
    },
    async buildStart() {
      if (config.command !== "build") return;
      if (config.build.watch) session.startBuild();
      const { isServer, own } = configOf(this);
      await session.probe(isServer ? askServerOption(own) : askRollup(this), isLibrary());
    },
    // Until Vite 8, a watching build keeps the files that did not change, whatever the others say.
    ...{
      shouldTransformCachedModule({ id }: { id: string }) {
        return session.wants(id, environmentOf(this).mode) || null;
      },
    },
    buildEnd(error) {
      if (config.command !== "build" || error) return;
      session.endBuild(environmentOf(this).mode, rollupGraph(this));
    },
    renderStart() {
      // This thread is idle while the bundler lays out its chunks.
      if (!config.build.watch) remembered = setImmediate().then(() => session.compiler.remember());
    },
    closeBundle: () => remembered,
    async watchChange(id) {
      if (server) await reload(server, session.update(normalize(id)));
    },
  };
}
