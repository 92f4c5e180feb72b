import { drawGuarded } from "../draw/draw-guarded.js";
import { toPlainGlyph } from "../read/to-glyph.js";
import type { DrawingSteps } from "../system/define-system.js";

/** The runtime for compiled icons and an app's own components, which need no library's adapter. */
export const openSteps: Omit<DrawingSteps, "pickDrawing"> = {
  toGlyph: toPlainGlyph,
  drawComponent: drawGuarded,
};
