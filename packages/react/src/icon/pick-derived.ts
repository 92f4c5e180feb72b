import { nearestDrawing } from "@iconlayer/core/internal";
import type { PickDrawing } from "../draw/steps.js";
import { derivation } from "../iconlayer-parts.js";

/** Derives a weight that a glyph lacks, unless the compiler has found that none is missing. */
export const pickDerived: PickDrawing = derivation ?? nearestDrawing;
