import { describeLook } from "./describe-look.js";
import { drawStates } from "./draw-states.js";
import { drawTurns } from "./draw-turns.js";
import { reuseElement } from "./reuse-element.js";

/** The steps that an entry leaves out only for an app which the compiler has found not to need them. */
export interface ExtraSteps {
  /** Without it, ids are unique within each React root only. */
  describeLook: typeof describeLook | undefined;
  /** Without it, only the resting variant is drawn. */
  drawStates: typeof drawStates | undefined;
  /** Without it, `mirrored`, `rotate` and `directional` do nothing. */
  drawTurns: typeof drawTurns | undefined;
  /** Without it, repeated icons take longer. */
  reuseElement: typeof reuseElement | undefined;
}

export const extraSteps: ExtraSteps = { describeLook, drawStates, drawTurns, reuseElement };
