import { distance, endsOf, nearest, type Point } from "../path/geometry.js";
import type { Stroke } from "../read-outline.js";

/** In stroke widths: an end this near to a line touches it with its cap. */
const TOUCHING = 1.05;

/** From each end to the strokes that it touches. The eye sees no gap there, but a flood would. */
export function findJoints(strokes: Stroke[], step: number): Point[][] {
  return strokes.flatMap((stroke) => {
    const { points, width } = stroke;
    const [start, end] = endsOf(points);
    if (distance(start, end) === 0) return [];
    const reach = width * TOUCHING;
    const join = (tip: Point, own: Point[]): Point[][] =>
      strokes.flatMap((other) => {
        const touched = nearest(tip, other === stroke ? own : other.points, reach);
        return touched ? [[tip, touched]] : [];
      });
    // A stroke may come back to itself, but is always near its own last stretch.
    const stretch = Math.ceil((2 * reach) / step);
    return [...join(start, points.slice(stretch)), ...join(end, points.slice(0, -stretch))];
  });
}
