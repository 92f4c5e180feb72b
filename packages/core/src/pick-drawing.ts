import { deriveDrawing } from "./derive/derive-drawing.js";
import type { Drawing, Glyph } from "./glyph.js";
import { nearestDrawing } from "./nearest-drawing.js";
import type { IconWeight } from "./weights.js";

const derived = /* @__PURE__ */ new WeakMap<
  Drawing,
  Partial<Record<IconWeight, Drawing | false>>
>();

/**
 * The drawing for a weight: drawn, else derived once from the regular one, else the nearest.
 * `derive` decides for a glyph that does not say itself whether it may be derived.
 */
export const pickDrawing = (
  glyph: Glyph,
  weight: IconWeight,
  derive = true,
): Drawing | undefined => {
  const { regular } = glyph.weights;
  const nearest = nearestDrawing(glyph, weight);
  if (glyph.weights[weight] || !regular || !(glyph.derive ?? derive)) return nearest;
  return (
    ((derived.get(regular) ?? derived.set(regular, {}).get(regular))![weight] ??=
      deriveDrawing(regular, weight) ?? false) || nearest
  );
};
