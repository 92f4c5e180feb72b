import type { Glyph } from "@iconlayer/core";
import { isGlyph } from "@iconlayer/core/internal";

interface Source {
  $$typeof?: symbol;
  iconlayerGlyph?: Glyph;
}

/** The glyph that the compiler has put on a library's icon, which is still that library's component. */
export const attachedGlyph = (source: unknown): Glyph | undefined =>
  // React's client references throw when a property that they lack is read.
  Object.hasOwn(Object(source) as object, "iconlayerGlyph")
    ? (source as Source).iconlayerGlyph
    : undefined;

/** The glyph of a component that is to be rendered. */
export function unread(component: unknown): Glyph {
  return { iconlayer: 1, weights: { regular: [component as string, {}] } };
}

/**
 * Stands in for the reader. The compiler proved that only glyphs, and icons that carry one, come
 * here. Any other component is rendered with standard SVG props rather than lost.
 */
export function asGlyph(source: unknown): Glyph | undefined {
  if (isGlyph(source)) return source;
  if (typeof source !== "function" && !(source as Source | undefined)?.$$typeof) return undefined;
  return attachedGlyph(source) ?? unread(source);
}
