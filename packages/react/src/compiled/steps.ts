import { nearestDrawing } from "@iconlayer/core/internal";
import { extraSteps } from "../draw/extra-steps.js";
import { asGlyph } from "../read/as-glyph.js";
import type { DrawingSteps } from "../system/define-system.js";

/** The runtime for compiled icons, which are glyphs with every weight that they need. */
export const compiledSteps: DrawingSteps = {
  toGlyph: asGlyph,
  pickDrawing: nearestDrawing,
  ...extraSteps,
};
