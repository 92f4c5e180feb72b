import type { Adapter } from "@iconlayer/adapters";
import { callComponent, readElement } from "@iconlayer/adapters/internal";
import type { Glyph } from "@iconlayer/core";
import { isGlyph } from "@iconlayer/core/internal";
import { withoutHooks } from "./without-hooks.js";

/**
 * Turns a source into a glyph. A component that no adapter can read becomes the glyph's root, and is
 * rendered with standard SVG props. Undefined for what is neither a glyph nor a component.
 */
export type Reader = (source: unknown) => Glyph | undefined;

/** A reader that reads each component once, trying `adapters` before the built-in ones. */
export const createReader = (adapters?: readonly Adapter[]): Reader => {
  const glyphs = new WeakMap<object, Glyph>();
  return (source) => {
    if (isGlyph(source)) return source;
    let glyph = glyphs.get(source as object);
    if (
      !glyph &&
      (typeof source === "function" ||
        ((source as { $$typeof?: symbol } | undefined)?.$$typeof &&
          !("props" in (source as object))))
    ) {
      try {
        glyph = withoutHooks(() => readElement(callComponent(source), adapters));
      } catch {
        // It has hooks, handlers or components inside, or is lazy, a class or a client reference.
      }
      glyph ??= { iconlayer: 1, weights: { regular: [source as string, {}] } };
      glyphs.set(source as object, glyph);
    }
    return glyph;
  };
};

export const toGlyph: Reader = /* @__PURE__ */ createReader();
