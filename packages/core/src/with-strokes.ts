import type { Drawing } from "./glyph.js";
import { mapAttributes } from "./map-attributes.js";
import { rememberLatest } from "./remember-latest.js";
import type { Settings } from "./settings.js";

/** An explicit width replaces the root's, and that of each element which has its own. */
function takesStrokeWidth(drawnWidth: unknown, isRoot: boolean): boolean {
  // A width of zero marks a solid shape, which must not get an outline.
  return drawnWidth === undefined ? isRoot : Number(drawnWidth) !== 0;
}

const setStrokes = /* @__PURE__ */ rememberLatest(
  (drawing, width: Settings["strokeWidth"], nonScaling: Settings["nonScalingStroke"]) =>
    mapAttributes(drawing, (own) => ({
      ...(width != null &&
        takesStrokeWidth(own.strokeWidth, own === drawing[1]) && {
          strokeWidth: own.strokeScale ? parseFloat(`${width}`) * Number(own.strokeScale) : width,
        }),
      // vector-effect is not inherited.
      ...(nonScaling && { vectorEffect: "non-scaling-stroke" }),
    })),
);

/** A drawing under the settings `strokeWidth` and `nonScalingStroke`. */
export function withStrokes(
  drawing: Drawing,
  { strokeWidth, nonScalingStroke }: Settings,
): Drawing {
  if (strokeWidth == null && !nonScalingStroke) return drawing;
  return setStrokes(drawing, strokeWidth, nonScalingStroke);
}
