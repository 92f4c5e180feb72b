import { nearestDrawing } from "@iconlayer/core/internal";
import { drawStates } from "../draw/draw-states.js";
import { asGlyph } from "../read/as-glyph.js";
import type { DrawingSteps } from "../system/define-system.js";

/** The runtime for compiled icons, which are glyphs with every weight that they need. */
export const compiledSteps: DrawingSteps = {
  toGlyph: asGlyph,
  pickDrawing: nearestDrawing,
  drawStates,
};

/** The same for an app that the compiler has found to name no `states`. */
export const statelessSteps: DrawingSteps = { toGlyph: asGlyph, pickDrawing: nearestDrawing };
