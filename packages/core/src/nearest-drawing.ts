import type { Drawing, Glyph } from "./glyph.js";
import { warn } from "./warn.js";
import { WEIGHTS, type IconWeight } from "./weights.js";

/** The weights that have a better stand-in than the regular one. */
const NEIGHBOUR: Partial<Record<IconWeight, IconWeight>> = {
  thin: "light",
  light: "thin",
  fill: "bold",
};

/** The drawn weight itself, else its neighbour, else the first that the glyph has. */
export function nearestDrawing(glyph: Glyph, weight: IconWeight): Drawing | undefined {
  const { weights } = glyph;
  if (process.env.NODE_ENV !== "production" && glyph.pruned?.includes(weight)) {
    warn(
      `The compiler removed the "${weight}" weight, because it found nothing that asks for it; the nearest one is drawn. Add keepWeights: ["${weight}"] to the compiler's options, and allow it in \`onlyWeights\` if that is set.`,
    );
  }
  if (weights[weight]) return weights[weight];
  const standIn = [NEIGHBOUR[weight], ...WEIGHTS].find((other) => other && weights[other]);
  return standIn && weights[standIn];
}
