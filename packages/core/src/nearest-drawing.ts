import type { Drawing, Glyph } from "./glyph.js";
import { warn } from "./warn.js";
import { WEIGHTS, type IconWeight } from "./weights.js";

type Neighbours = Partial<Record<IconWeight, IconWeight>>;

/** The drawn weight itself, else its neighbour, else the first that the glyph has. */
export const nearestDrawing = (glyph: Glyph, weight: IconWeight): Drawing | undefined => {
  const { weights } = glyph;
  if (process.env.NODE_ENV !== "production" && glyph.pruned?.includes(weight)) {
    warn(
      `The compiler removed the "${weight}" weight, because it found nothing that asks for it; the nearest one is drawn. Add keepWeights: ["${weight}"] to the compiler's options, and allow it in \`onlyWeights\` if that is set.`,
    );
  }
  return (
    weights[weight] ??
    weights[({ thin: "light", light: "thin", fill: "bold" } as Neighbours)[weight]!] ??
    weights[WEIGHTS.find((w) => weights[w])!]
  );
};
