// This file goes into the app's bundle, for a library's icon that has lost some of its weights.
import type { Glyph, IconWeight } from "@iconlayer/core";
import { nearestDrawing, WEIGHTS } from "@iconlayer/core/internal";

/** Has a library's `Map` of weights answer with the nearest one, where it would answer with nothing. */
export function withNearest(map: Map<IconWeight, unknown>): Map<IconWeight, unknown> {
  const glyph = {
    iconlayer: 1,
    weights: Object.fromEntries(map),
    pruned: WEIGHTS.filter((weight) => !map.has(weight)),
  } as Glyph;
  map.get = (weight) => (WEIGHTS.includes(weight) ? nearestDrawing(glyph, weight) : undefined);
  return map;
}
