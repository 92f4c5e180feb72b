import type { Glyph, IconWeight } from "@iconlayer/core";
import { nearestDrawing, pickDrawing, WEIGHTS, type Drawing } from "@iconlayer/core/internal";
import { atFile } from "../report-error.js";
import type { SourceIcon } from "./source-icon.js";
import { WEIGHT_ORDER } from "./styles.js";
import type { WeightOptions } from "./weight-options.js";

/** What the runtime would draw for each weight, less those that fall back to the same drawing. */
function drawWeights(glyph: Glyph, wanted: readonly IconWeight[]): Glyph["weights"] {
  const weights: Partial<Record<IconWeight, Drawing>> = {};
  const drawn = new Set(Object.values(glyph.weights));
  const borrowed: IconWeight[] = [];
  for (const weight of wanted) {
    const drawing = pickDrawing(glyph, weight)!;
    if (drawing === glyph.weights[weight] || !drawn.has(drawing)) weights[weight] = drawing;
    else borrowed.push(weight);
  }
  for (const weight of borrowed) {
    const drawing = pickDrawing(glyph, weight)!;
    if (nearestDrawing({ iconlayer: 1, weights }, weight) !== drawing) weights[weight] = drawing;
  }
  return weights;
}

/** An icon with exactly the wanted weights, derived ones too, so that nothing is left to derive. */
export function withWeights(icon: SourceIcon, options: WeightOptions): SourceIcon {
  const source = options.derive === false ? { ...icon.glyph, derive: false } : icon.glyph;
  const drawings = atFile(icon.files[0]!, () => drawWeights(source, options.weights ?? WEIGHTS));
  const ordered = WEIGHT_ORDER.filter((weight) => drawings[weight]);
  const weights = Object.fromEntries(ordered.map((weight) => [weight, drawings[weight]]));
  return { ...icon, glyph: { ...icon.glyph, weights, derive: false } };
}
