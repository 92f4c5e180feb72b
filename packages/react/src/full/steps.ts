import type { Glyph, IconWeight } from "@iconlayer/core";
import { nearestDrawing, pickDrawing, type Drawing } from "@iconlayer/core/internal";
import { drawComponent } from "../draw/draw-component.js";
import { extraSteps } from "../draw/extra-steps.js";
import { createReader, toGlyph } from "../read/to-glyph.js";
import type { DrawingSteps } from "../system/define-system.js";
import type { IconSystemOptions } from "../system/types.js";

export type ReadingOptions = Pick<IconSystemOptions, "adapters" | "derive">;

/** For a system that derives no weights, which a single icon may overrule. */
export function pickUnderived(glyph: Glyph, weight: IconWeight): Drawing | undefined {
  return glyph.derive ? pickDrawing(glyph, weight) : nearestDrawing(glyph, weight);
}

/** The runtime that needs no compiler: it reads any source, and derives the weights that one lacks. */
export function fullSteps({ adapters, derive = true }: ReadingOptions = {}): DrawingSteps {
  return {
    toGlyph: adapters ? createReader(adapters) : toGlyph,
    pickDrawing: derive ? pickDrawing : pickUnderived,
    drawComponent,
    ...extraSteps,
  };
}
