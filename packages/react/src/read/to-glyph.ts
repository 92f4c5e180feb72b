import type { Glyph } from "@iconlayer/core";
import { isGlyph } from "@iconlayer/core/internal";
import { unread } from "./as-glyph.js";
import { underClassName } from "./under-class-name.js";

/**
 * Turns a source into a glyph. A component that no adapter can read becomes the glyph's root, and is
 * rendered with standard SVG props. Undefined for what is no icon. `className` is the icon's own
 * prop, which may replace classes of the component's.
 */
export type Reader = (source: unknown, className?: unknown) => Glyph | undefined;

/** Elements have a `$$typeof` too. */
export function isComponent(value: unknown): boolean {
  const source = Object(value);
  return typeof source === "function" || ("$$typeof" in source && !("props" in source));
}

/** A reader that reads each source once. */
export function remembering(
  fromComponent: (component: unknown) => Glyph | undefined,
  fromData?: (data: unknown) => Glyph | undefined,
): Reader {
  const glyphs = new WeakMap<object, Glyph>();
  const read = (source: unknown): Glyph | undefined => {
    if (isGlyph(source)) return source;
    const glyph = isComponent(source)
      ? (fromComponent(source) ?? unread(source))
      : fromData?.(source);
    if (glyph) glyphs.set(source as object, glyph);
    return glyph;
  };
  return (source, className) => {
    const glyph = glyphs.get(source as object) ?? read(source);
    return glyph && underClassName(glyph, className);
  };
}
