import type { UnpluginOptions } from "unplugin";
import type { Target } from "../output/rewrite-file.js";
import { chooseRoot, keepsExternals, readEntries, sharesLayer } from "./read-config.js";
import type { Session } from "./session.js";
import { glyphSpecifier, virtualGlyphs } from "./virtual-glyphs.js";

export function rollupPlugin(session: Session): UnpluginOptions {
  let target: Target;
  return {
    ...virtualGlyphs(session, () => target),
    rollup: {
      options({ input, external }) {
        const entries = readEntries(input, process.cwd());
        session.configure({
          root: chooseRoot(process.cwd(), entries),
          entries,
          library: sharesLayer(external),
        });
        const { watchMode } = this.meta;
        const mode = process.env.NODE_ENV;
        target = {
          development: mode === "development" || (watchMode && mode !== "production"),
          lean: !watchMode,
          glyphSpecifier,
          keepsRoot: keepsExternals(external),
        };
      },
      buildStart: () => session.startBuild(),
      buildEnd(error) {
        if (!error) session.endBuild();
      },
      // What becomes of a file depends on the others too.
      shouldTransformCachedModule: ({ id }) => session.wants(id) || null,
    },
  };
}
