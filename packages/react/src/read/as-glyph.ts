import type { Glyph } from "@iconlayer/core";
import { isGlyph } from "@iconlayer/core/internal";

/**
 * The compiler proved that only glyphs come here. A component that comes all the same, from code
 * that it could not see, is rendered with standard SVG props rather than lost.
 */
export const asGlyph = (source: unknown): Glyph | undefined =>
  isGlyph(source)
    ? source
    : typeof source === "function" || (source as { $$typeof?: symbol } | undefined)?.$$typeof
      ? { iconlayer: 1, weights: { regular: [source as string, {}] } }
      : undefined;
