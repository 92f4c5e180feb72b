import type { Attributes, Drawing } from "../glyph.js";
import { mapAttributes } from "../map-attributes.js";
import { boxAround, distance, endsOf, longerSide, tidy, type Box } from "./path/geometry.js";
import { traceStrokes, type Outline, type Shape, type Stroke } from "./read-outline.js";
import { toPaths } from "./to-paths.js";

/** A ring up to this many stroke widths across has no hole worth seeing, so it is a dot. */
const WIDEST_DOT = 1.1;
/** Points this many to the icon's width find its extent closely enough. */
const ROUGH_STEPS = 24;
const HAS_CURVES = /[acqst]/i;

/** A copy in which every stroke width is multiplied, and its element given `extra`. */
function scaleWidths(drawing: Drawing, factor: number, extra?: Attributes): Drawing {
  return mapAttributes(drawing, ({ strokeWidth }) => {
    const width = parseFloat(String(strokeWidth));
    return width ? { strokeWidth: width * factor, ...extra } : undefined;
  });
}

/**
 * A cross inside each dot that is drawn as a tiny ring. A thinner stroke would open the ring, and a
 * wider one turns inside out. It is a stroke, so that it takes the ring's colour and width.
 */
export function plugDots(strokes: Stroke[], factor: number): Shape[] {
  return strokes.flatMap((stroke) => {
    const { points, width, paint } = stroke;
    const box = boxAround(points);
    const size = longerSide(box);
    const isRing = paint.fill === "none" && distance(...endsOf(points)) < size / 4;
    if (!isRing || size > width * Math.max(factor, 1) * WIDEST_DOT) return [];
    const { left, top, right, bottom } = box;
    const across = `M${tidy(left)} ${tidy((top + bottom) / 2)}H${tidy(right)}`;
    const down = `M${tidy((left + right) / 2)} ${tidy(top)}V${tidy(bottom)}`;
    return { ...stroke, d: across + down };
  });
}

/** How much wider on each side the viewBox must be, to hold what wider strokes add. */
export function findOverflow(strokes: Stroke[], viewBox: Box, factor: number): number {
  let overflow = 0;
  for (const { points, width } of strokes) {
    const { left, top, right, bottom } = boxAround(points);
    const room = Math.min(
      left - viewBox.left,
      top - viewBox.top,
      viewBox.right - right,
      viewBox.bottom - bottom,
    );
    // What the regular drawing leaves outside stays there.
    const lost = (width * factor) / 2 - Math.max(room, width / 2);
    if (lost > overflow) overflow = lost;
  }
  return overflow;
}

/** The same drawing with thinner or wider strokes. `extra` goes wherever a width is set. */
export function scaleStrokes(
  [tag, own, ...children]: Drawing,
  { shapes, viewBox, isPlain }: Outline,
  factor: number,
  extra?: Attributes,
): Drawing {
  const measurable = isPlain ? shapes : [];
  // Thinner strokes cannot overflow, so only what may be a dot is measured, and by few points.
  const strokes =
    factor > 1
      ? traceStrokes(measurable, longerSide(viewBox) / ROUGH_STEPS)
      : traceStrokes(
          measurable.filter(({ d }) => HAS_CURVES.test(d)),
          Infinity,
        );
  const root: Record<string, Attributes[string]> = { strokeWidth: 1, ...own };
  const margin = tidy(findOverflow(strokes, viewBox, factor));
  if (margin > 0 && own.viewBox) {
    const { left, top, right, bottom } = viewBox;
    const box = [left - margin, top - margin, right - left + 2 * margin, bottom - top + 2 * margin];
    root.viewBox = box.map(tidy).join(" ");
  }
  const plugs = toPaths(plugDots(strokes, factor), own);
  return scaleWidths([tag, root, ...children, ...plugs], factor, extra);
}
