import { isAbsolute, join } from "node:path";
import type { UnpluginOptions } from "unplugin";
import { askRollup } from "./ask-bundler.js";
import { chooseRoot, isFederated, readEntries } from "./read-config.js";
import type { Environment, Session } from "./session.js";
import {
  moduleSpecifier,
  resolveVirtual,
  rollupGraph,
  VIRTUAL,
  virtualModules,
} from "./virtual-modules.js";

export function rollupPlugin(session: Session): UnpluginOptions {
  let environment: Environment;
  const hooks = virtualModules(session, () => environment);
  return {
    ...hooks,
    rollup: {
      options({ input }) {
        const entries = readEntries(input, process.cwd());
        session.configure({ root: chooseRoot(process.cwd(), entries), entries });
        const { watchMode } = this.meta;
        const mode = process.env.NODE_ENV;
        const development = mode === "development" || (watchMode && mode !== "production");
        environment = {
          mode: { development, isFinal: !watchMode, isBundled: true, usesBarrel: true },
          moduleSpecifier,
          moduleFolder: session.compiler.options.root,
        };
      },
      resolveId: {
        order: "pre",
        handler(specifier, importer) {
          const virtual = resolveVirtual(specifier);
          if (virtual) return virtual;
          if (!importer?.startsWith(VIRTUAL) || isAbsolute(specifier)) return null;
          // A virtual module has no folder, so resolvers would look in the working directory.
          return this.resolve(specifier, join(environment.moduleFolder, "index.js"));
        },
      },
      // It finds what it has planned for most surely in code that no other plugin has changed.
      transform: { ...hooks.transform, order: "pre" },
      async buildStart({ plugins }) {
        session.startBuild();
        await session.probe(askRollup(this), isFederated(plugins.map(({ name }) => name)));
      },
      buildEnd(error) {
        if (!error) session.endBuild(environment.mode, rollupGraph(this));
      },
      // What becomes of a file depends on the others too.
      shouldTransformCachedModule: ({ id }) => session.wants(id, environment.mode) || null,
    },
  };
}
