import { drawDeferred } from "./draw-deferred.js";
import { drawStates } from "./draw-states.js";
import { drawTurns } from "./draw-turns.js";
import { reuseElement } from "./reuse-element.js";
import { scopeDrawing } from "./scope-drawing.js";

/** The steps that an entry leaves out only for an app which the compiler has found not to need them. */
export interface ExtraSteps {
  /** Without it, a lazy or remote icon is an empty box. */
  drawDeferred: typeof drawDeferred | undefined;
  /** Without it, only the resting variant is drawn. */
  drawStates: typeof drawStates | undefined;
  /** Without it, `mirrored`, `rotate` and `directional` do nothing. */
  drawTurns: typeof drawTurns | undefined;
  /** Without it, repeated icons take longer. */
  reuseElement: typeof reuseElement | undefined;
  /** Without it, no drawing may have ids. */
  scopeDrawing: typeof scopeDrawing | undefined;
}

export const extraSteps: ExtraSteps = {
  drawDeferred,
  drawStates,
  drawTurns,
  reuseElement,
  scopeDrawing,
};
