import type { UnpluginOptions } from "unplugin";
import type { Target } from "../output/rewrite-file.js";
import type { Session } from "./session.js";

export const NAME = "iconlayer";

/** It looks relative, so that no rule for bare specifiers makes it external. */
export const glyphSpecifier = (id: string): string => `./~iconlayer/${id}.js`;

export const GLYPH_SPECIFIER = /^\.\/~iconlayer\//;

/** The hooks for bundlers that have virtual modules. `targetOf` gets the hook's `this`. */
export function virtualGlyphs(
  session: Session,
  targetOf: (context: unknown) => Target,
  /** Rollup's mark of a virtual module. */
  mark = "\0",
): UnpluginOptions & { transform: { filter: object } } {
  const prefix = `${mark}~iconlayer/`;
  return {
    name: NAME,
    enforce: "pre",
    resolveId: {
      filter: { id: GLYPH_SPECIFIER },
      handler: (specifier) => mark + specifier.slice(2),
    },
    load: {
      filter: { id: new RegExp(`^${mark && "\\x00"}~iconlayer/`) },
      handler(id) {
        return session.load(
          id.slice(prefix.length).replace(/\.js(\?.*)?$/, ""),
          id,
          targetOf(this),
        );
      },
    },
    transform: {
      filter: { id: { include: /\.[cm]?[jt]sx?(\?|$)/, exclude: /[\\/]node_modules[\\/]/ } },
      handler(code, id) {
        if (!session.wants(id)) return undefined;
        const target = targetOf(this);
        const { output } = session.transform(code, id, target);
        return output && { code: output.code, map: target.sourceMap === false ? null : output.map };
      },
    },
  };
}
