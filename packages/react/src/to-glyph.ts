import type { Adapter } from "@iconlayer/adapters";
import { callComponent, readElement } from "@iconlayer/adapters/internal";
import type { Glyph } from "@iconlayer/core";
import { isGlyph } from "@iconlayer/core/internal";
import { withoutHooks } from "./without-hooks.js";

/** A set of extra adapters, and what has been read with them. */
export interface Reader {
  adapters?: readonly Adapter[] | undefined;
  glyphs: WeakMap<object, Glyph>;
}

const builtIn: Reader = { glyphs: /* @__PURE__ */ new WeakMap() };

/**
 * A source as a glyph, read once. A component that no adapter can read becomes the glyph's root, and
 * is rendered with standard SVG props. Undefined for what is neither a glyph nor a component.
 */
export function toGlyph(
  source: unknown,
  { adapters, glyphs }: Reader = builtIn,
): Glyph | undefined {
  if (isGlyph(source)) return source;
  let glyph = glyphs.get(source as object);
  const wrapper = source as { $$typeof?: symbol } | undefined;
  if (!glyph && (typeof source === "function" || (wrapper?.$$typeof && !("props" in wrapper)))) {
    try {
      glyph = withoutHooks(() => readElement(callComponent(source), adapters));
    } catch {
      // It has hooks, handlers or components inside, or is lazy, a class or a client reference.
    }
    glyph ??= { iconlayer: 1, weights: { regular: [source as string, {}] } };
    glyphs.set(source as object, glyph);
  }
  return glyph;
}
