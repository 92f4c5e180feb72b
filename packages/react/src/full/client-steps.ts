import { drawGuarded } from "../draw/draw-guarded.js";
import { watchEdits } from "../read/watch-edits.js";
import type { DrawingSteps } from "../system/define-system.js";
import { fullSteps, type ReadingOptions } from "./steps.js";

/** The full runtime with an error boundary, which only client code can have. */
export function clientSteps(options?: ReadingOptions): DrawingSteps {
  return {
    ...fullSteps(options),
    drawComponent: drawGuarded,
    ...(process.env.NODE_ENV !== "production" && { watch: watchEdits }),
  };
}
