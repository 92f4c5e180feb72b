import {
  findStrokeWidth,
  lookUp,
  readViewBox,
  STROKE_FACTORS,
  WEIGHTS,
} from "@iconlayer/core/internal";
import type { Attributes, Drawing, Settings } from "@iconlayer/core/internal";
import type { ReactNode } from "react";
import { createElement } from "../../react-api.js";
import type { IconFrame } from "../steps.js";

/** Keeps two triangles. The band between them has room for a bold line, and so serves every state. */
export const SLASH_CUT = "path('M-20.5-24H24V20.5zM-24-20.5V24H20.5z') view-box";

/** How far each end is from the centre, along both axes, as a share of the icon's side. */
const REACH = 0.4;

/** Tells a glyph's weights apart, also in the copies that stroke settings make of them. */
function firstShapeOf(drawing: Drawing | undefined): unknown {
  const shape = drawing?.[2]?.[1] as Attributes | undefined;
  return shape?.d ?? shape?.href;
}

/** The line of a slash, in the units of the drawing, and for each state at that one's weight. */
export function drawSlash(frame: IconFrame): ReactNode {
  function drawLine(root: Settings, drawing: Drawing): ReactNode {
    const { centreX, centreY, width, height } = readViewBox(root.viewBox)!;
    const side = Math.max(width, height);
    const reach = side * REACH;
    const drawnWidth = findStrokeWidth(drawing);
    const weight = WEIGHTS.find(
      (name) => firstShapeOf(frame.glyph.weights[name]) === firstShapeOf(drawing),
    );
    // Solid sets draw their lines 2 wide on a grid of 24, and about a sixteenth of any other.
    const solidWidth =
      (side === 24 ? 2 : side / 16) * (lookUp<number>(STROKE_FACTORS, weight) ?? 1);
    // A stroke that the <svg> has is inherited, so that props and classes reach the line too.
    const stroke = !findStrokeWidth(["svg", drawing[1]]) && {
      stroke: "currentColor",
      strokeWidth: drawnWidth ?? solidWidth,
    };
    return createElement("path", {
      d: `M${centreX - reach} ${centreY - reach}l${2 * reach} ${2 * reach}`,
      strokeLinecap: "round",
      vectorEffect: drawnWidth && root.vectorEffect,
      ...stroke,
    });
  }

  return frame.inEachState?.(drawLine) ?? drawLine(frame.resting.props, frame.drawing);
}
