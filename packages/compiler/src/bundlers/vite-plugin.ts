import { classifySpecifier } from "@iconlayer/scan";
import { normalize } from "node:path";
import type { UnpluginOptions } from "unplugin";
import type { ResolvedConfig, ViteDevServer } from "vite";
import { MENTIONS_ICONS } from "../compiler.js";
import type { Target } from "../output/rewrite-file.js";
import { loadsRoot } from "../plan/loads-root.js";
import {
  forConditions,
  keepsExternals,
  readAliases,
  readEntries,
  sharesLayer,
} from "./read-config.js";
import type { Session } from "./session.js";
import { glyphSpecifier, virtualGlyphs } from "./virtual-glyphs.js";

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
  for (const specifier of plan.graph.byPackage.keys()) {
    const library = classifySpecifier(specifier)?.library;
    if (!library?.iconPath || loadsRoot(plan, library)) continue;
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

export function vitePlugin(session: Session): UnpluginOptions {
  let config: ResolvedConfig;
  let server: ViteDevServer | undefined;
  let unbundled = new Set<string>();

  const targetOf = (context: unknown): Target => {
    const { name, config: own } = (context as Context).environment ?? {};
    const { build, resolve } = own ?? config;
    const isPrebundled = config.command === "serve" && own?.consumer !== "server";
    return {
      environment: name,
      development: !config.isProduction,
      lean: config.command === "build" && !build.watch,
      sourceMap: config.command === "serve" || !!build.sourcemap,
      glyphSpecifier,
      keepsRoot: isPrebundled
        ? (library) => !unbundled.has(library)
        : keepsExternals(build.rollupOptions.external),
      ...forConditions(resolve.conditions),
    };
  };
  const hooks = virtualGlyphs(session, targetOf);

  return {
    ...hooks,
    vite: {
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
          library:
            command === "build" && (!!build.lib || sharesLayer(build.rollupOptions.external)),
          tests: "test" in resolved && !!process.env.VITEST,
        });
        if (command === "build" && !build.watch && session.compiler.quietFiles().length === 0) {
          Object.assign(hooks.transform.filter, { code: MENTIONS_ICONS });
        }
      },
      configureServer(started) {
        server = started;
        unbundled = skipPrebundling(session, started.config);
        session.report();
      },
      buildStart() {
        if (config.command === "build" && config.build.watch) session.startBuild();
      },
      buildEnd(error) {
        if (config.command === "build" && !error) session.endBuild();
      },
      async watchChange(id) {
        if (!server || !session.mayMatter(id)) return;
        session.forget(normalize(id));
        session.refresh();
        await reload(server, session.takeStale());
      },
    },
  };
}
