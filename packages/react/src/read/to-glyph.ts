import type { Adapter } from "@iconlayer/adapters";
import { plainSvg, readData, withBuiltIns } from "@iconlayer/adapters/internal";
import type { Glyph } from "@iconlayer/core";
import { isGlyph } from "@iconlayer/core/internal";
import { attachedGlyph } from "./as-glyph.js";
import { readComponent } from "./read-component.js";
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

/** The glyph of a component that is to be rendered. */
export function unread(component: unknown): Glyph {
  return { iconlayer: 1, weights: { regular: [component as string, {}] } };
}

/** A reader that reads each source once. */
function remembering(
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

/** A reader that tries `adapters` before the built-in ones. */
export function createReader(adapters?: readonly Adapter[]): Reader {
  const all = withBuiltIns(adapters);
  // The compiler read its glyphs without a team's adapters.
  const attached = adapters?.length ? undefined : attachedGlyph;
  return remembering(
    (component) => attached?.(component) ?? readComponent(component, all),
    readData,
  );
}

export const toGlyph: Reader = /* @__PURE__ */ createReader();

/** For compiled apps, whose library icons are read already: it knows only a plain `<svg>`. */
export const toPlainGlyph: Reader = /* @__PURE__ */ remembering(
  (component) => attachedGlyph(component) ?? readComponent(component, [plainSvg]),
);
