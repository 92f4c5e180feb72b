import type { Glyph } from "@iconlayer/core";
import { mapValues, type Drawing } from "@iconlayer/core/internal";

const redrawers = /* @__PURE__ */ new WeakMap<Drawing, (className: string) => Drawing>();

/** A drawing that was read under the `given` classes, which the renderer adds itself. */
export function withoutClasses([tag, attributes, ...children]: Drawing, given: string): Drawing {
  const names = given.split(" ");
  const own = `${attributes.className ?? ""}`.split(" ").filter((name) => !names.includes(name));
  return [tag, { ...attributes, className: own.join(" ") }, ...children];
}

/**
 * Notes that a drawing has its component's own classes. Only the component knows what becomes of
 * them when it is given others: they may be a default, stay, or be merged. So `read` asks it, once
 * for each `className`.
 */
export function followClassName(
  drawing: Drawing,
  read: (className: string) => Drawing | undefined,
): void {
  const known = new Map<string, Drawing>();
  redrawers.set(drawing, (className) => {
    if (!known.has(className)) {
      known.set(className, withoutClasses(read(className) ?? drawing, className));
    }
    return known.get(className)!;
  });
}

/** A glyph as its components draw it when they are given a `className`. */
export function underClassName(glyph: Glyph, className: unknown): Glyph {
  if (!className || !redrawers.has(glyph.weights.regular!)) return glyph;
  const redraw = (drawing: Drawing) => redrawers.get(drawing)?.(`${className}`) ?? drawing;
  return { ...glyph, weights: mapValues(glyph.weights, redraw) };
}
