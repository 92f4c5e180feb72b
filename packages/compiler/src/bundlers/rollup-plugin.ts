import { isAbsolute, join } from "node:path";
import type { UnpluginOptions } from "unplugin";
import type { Target } from "../output/target.js";
import { askRollup } from "./find-foreign.js";
import { chooseRoot, isFederated, readEntries } from "./read-config.js";
import type { Session } from "./session.js";
import { moduleSpecifier, resolveVirtual, VIRTUAL, virtualModules } from "./virtual-modules.js";

export function rollupPlugin(session: Session): UnpluginOptions {
  let target: Target;
  return {
    ...virtualModules(session, () => target),
    rollup: {
      options({ input }) {
        const entries = readEntries(input, process.cwd());
        session.configure({ root: chooseRoot(process.cwd(), entries), entries });
        const { watchMode } = this.meta;
        const mode = process.env.NODE_ENV;
        target = {
          development: mode === "development" || (watchMode && mode !== "production"),
          lean: !watchMode,
          moduleSpecifier,
          moduleFolder: session.compiler.options.root,
          usesBarrel: true,
        };
      },
      resolveId: {
        order: "pre",
        handler(specifier, importer) {
          const virtual = resolveVirtual(specifier);
          if (virtual) return virtual;
          if (!importer?.startsWith(VIRTUAL) || isAbsolute(specifier)) return null;
          // A virtual module has no folder, so resolvers would look in the working directory.
          return this.resolve(specifier, join(target.moduleFolder, "index.js"));
        },
      },
      async buildStart({ plugins }) {
        session.startBuild();
        await session.probe(askRollup(this), isFederated(plugins.map(({ name }) => name)));
      },
      buildEnd(error) {
        if (!error) session.endBuild();
      },
      // What becomes of a file depends on the others too.
      shouldTransformCachedModule: ({ id }) => session.wants(id) || null,
    },
  };
}
