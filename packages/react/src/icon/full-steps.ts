import { nearestDrawing } from "@iconlayer/core/internal";
import type { EntrySteps } from "../draw/steps.js";
import { derivation, reuse, secondaryFill } from "../iconlayer-parts.js";

/** The steps that `/lite` goes without. */
export const fullSteps: EntrySteps = {
  pickDrawing: derivation ?? nearestDrawing,
  reuse,
  secondaryFill,
};
