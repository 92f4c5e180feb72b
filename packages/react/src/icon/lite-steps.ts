import { nearestDrawing, warn } from "@iconlayer/core/internal";
import { BLANK } from "../draw/blank.js";
import type { EntrySteps } from "../draw/steps.js";

const pickDrawn: EntrySteps["pickDrawing"] = (glyph, weight) => {
  if (process.env.NODE_ENV !== "production") {
    // No entry derives `regular`, and a pruned weight has a warning of its own.
    const isExpected = weight === "regular" || glyph === BLANK || glyph.pruned?.includes(weight);
    if (!glyph.weights[weight] && !isExpected) {
      warn(
        `An icon has no "${weight}" weight, and @iconlayer/react/lite derives none, so the nearest one is drawn. Import from @iconlayer/react to derive it, or give the icon that weight with defineIcon or \`iconlayer generate --weights\`.`,
      );
    }
  }
  return nearestDrawing(glyph, weight);
};

/** `/lite` picks from the drawn weights alone. */
export const liteSteps: EntrySteps = { pickDrawing: pickDrawn };
