import { deriveDrawing } from "./derive/derive-drawing.js";
import type { Drawing, Glyph } from "./glyph.js";
import { nearestDrawing } from "./nearest-drawing.js";
import type { IconWeight } from "./weights.js";

const derived = /* @__PURE__ */ new WeakMap<Drawing, Partial<Record<IconWeight, Drawing>>>();

/** The drawing for a weight: drawn, else derived once from the regular one, else the nearest. */
export function pickDrawing(glyph: Glyph, weight: IconWeight): Drawing | undefined {
  const { regular, [weight]: drawn } = glyph.weights;
  if (drawn || !regular || glyph.derive === false) return nearestDrawing(glyph, weight);
  const known = derived.get(regular) ?? {};
  if (!(weight in known)) {
    known[weight] = deriveDrawing(regular, weight);
    derived.set(regular, known);
  }
  return known[weight] ?? nearestDrawing(glyph, weight);
}
