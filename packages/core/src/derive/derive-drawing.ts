import { secondaryLayer, type Drawing } from "../glyph.js";
import { STROKE_FACTORS, type IconWeight } from "../weights.js";
import { cutDetails } from "./fill/cut-details.js";
import { findBody, type Body } from "./fill/find-body.js";
import { bodyPath, linePath } from "./fill/write-paths.js";
import { longerSide } from "./path/geometry.js";
import { readOutline, type Outline } from "./read-outline.js";
import { scaleStrokes } from "./scale-strokes.js";
import { toPaths, UNFILLED } from "./to-paths.js";

/** The radius of a tile's corners, as a share of its size. */
const TILE_ROUNDNESS = 0.2;

/** The body takes the root's `fill`, and the lines over it take its `stroke`. */
function drawFill([tag, own]: Drawing, { ink }: Outline, body: Body): Drawing {
  const root = { ...own, fill: ink, stroke: ink };
  const lines = cutDetails(body)
    .map((line) => ({ ...line.stroke, d: linePath(body, line) }))
    .filter(({ d }) => d);
  const shape: Drawing = ["path", { stroke: "none", fillRule: "evenodd", d: bodyPath(body) }];
  return [tag, root, shape, ...toPaths(lines, root)];
}

/** With nothing to fill, bold stands in. It must differ from regular at an explicit width too. */
function drawBoldAsFill(drawing: Drawing, outline: Outline): Drawing {
  const { bold } = STROKE_FACTORS;
  const [tag, root, ...children] = scaleStrokes(drawing, outline, bold, { strokeScale: bold });
  // A `fill` that is meant for the bodies of other icons must not turn a tick into a wedge.
  const isAllLines = outline.isPlain && outline.shapes.every(({ paint }) => paint.fill === "none");
  return isAllLines ? [tag, root, ["g", UNFILLED, ...children]] : [tag, root, ...children];
}

/** With no body, a tile stands behind the strokes, as it does in Phosphor. */
function drawDuotone(
  [tag, root, ...children]: Drawing,
  { viewBox }: Outline,
  body?: Body,
): Drawing {
  const { left, top, right, bottom } = viewBox;
  const paint = { stroke: "none", fill: "currentColor" };
  const rx = longerSide(viewBox) * TILE_ROUNDNESS;
  const shape: Drawing = body
    ? ["path", { ...paint, fillRule: "evenodd", d: bodyPath(body) }]
    : ["rect", { ...paint, x: left, y: top, width: right - left, height: bottom - top, rx }];
  return [tag, root, ["g", secondaryLayer(), shape], ...children];
}

/** Draws another weight from a stroke drawing. Undefined if it is not one. */
export function deriveDrawing(drawing: Drawing, weight: IconWeight): Drawing | undefined {
  const outline = readOutline(drawing);
  if (!outline) return undefined;
  if (weight !== "fill" && weight !== "duotone") {
    return scaleStrokes(drawing, outline, STROKE_FACTORS[weight]);
  }
  const body = findBody(outline);
  if (weight === "duotone") return drawDuotone(drawing, outline, body);
  return body ? drawFill(drawing, outline, body) : drawBoldAsFill(drawing, outline);
}
