import { componentProps } from "../draw/component-props.js";
import { Guard } from "../draw/guard.js";
import { toPlainGlyph } from "../read/to-glyph.js";
import type { DrawingSteps } from "../system/define-system.js";

/** The runtime for compiled icons and an app's own components, which need no library's adapter. */
export const openSteps: Omit<DrawingSteps, "pickDrawing"> = {
  toGlyph: toPlainGlyph,
  componentProps,
  Guard,
};
