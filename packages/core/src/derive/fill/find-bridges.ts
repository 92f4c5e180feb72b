import { bezier } from "../path/curves.js";
import { between, distance, endsOf, lengthAlong, nearest, type Point } from "../path/geometry.js";
import { pointsAlong } from "../path/trace-path.js";
import { isClosed, type Stroke } from "../read-outline.js";
import { areaAt, type AreaMap } from "./find-areas.js";
import { COLUMNS } from "./grid.js";

// The widest that the gap between a stroke's ends may be, as a share of the stroke's length.
const GATE_GAP = 0.25;
const HIDDEN_GAP = 0.5;
/** Over a half circle's 0.64, and under a chevron's 0.71. */
const ARCH_GAP = 0.68;
const SLASH_GAP = 0.9;

/** In stroke widths: how far short of a shape in front a stroke may stop. */
const CLEARING = 2.1;
/** In stroke widths, measured level: how far from a slash a stroke may stop. */
const SLASH_CLEARING = 3.6;
/** The nodes at each end of the grid's diagonal that a slash need not reach. */
const SLASH_MARGIN = 18;
/** A line takes up no more than this many points of a chord that crosses it or ends on it. */
const CROSSING = 3;
/** This share of the way from an arch's top to its ground is just inside it. */
const UNDER_TOP = 0.3;

const middleOf = (points: Point[]): Point => points[points.length >> 1]!;

/** Whether a point is near a line that runs from the icon's top left corner to its bottom right. */
function isBySlash({ grid, ownerOf }: AreaMap, { x, y }: Point, width: number): boolean {
  for (let index = SLASH_MARGIN; index < COLUMNS - SLASH_MARGIN; index++) {
    if (ownerOf(index * COLUMNS + index)) return false;
  }
  return Math.abs(x - grid.origin.x - (y - grid.origin.y)) < width * SLASH_CLEARING;
}

/** Whether the eye closes a stroke with `chord`, the straight line between its ends. */
function isClosedByChord(map: AreaMap, stroke: Stroke, chord: Point[], gap: number): boolean {
  const { points, width } = stroke;
  const [start, end] = endsOf(points);
  const isLevel = Math.abs(start.y - end.y) < width / 2;
  const blocked = chord
    .slice(CROSSING, -CROSSING)
    .filter((point) => areaAt(map, point) !== map.outside).length;
  // It parts for one line, as a box does for an arrow.
  if (blocked > 0) return isLevel && gap < GATE_GAP && blocked <= CROSSING;
  // It stands on open ground, as shoulders do, and no bar closes it, as that of an A does.
  const isArch = isLevel && gap < ARCH_GAP && points.every(({ y }) => y < start.y + width / 2);
  const underTop = between(middleOf(points), middleOf(chord), UNDER_TOP);
  if (isArch && areaAt(map, underTop) === map.outside) return true;
  // It is the piece that a slash has cut off.
  return gap < SLASH_GAP && isBySlash(map, start, width) && isBySlash(map, end, width);
}

/** From both ends of a stroke to one closed shape that it seems to run behind. */
function reachBehind(map: AreaMap, { points, width }: Stroke, strokes: Stroke[]): Point[][] {
  for (const shape of strokes.filter(isClosed)) {
    const lines = endsOf(points).flatMap((end) => {
      const rim = nearest(end, shape.points, width * CLEARING);
      const isClear = rim && areaAt(map, between(end, rim, 0.5)) === map.outside;
      return isClear ? [pointsAlong(bezier([end, rim]), map.grid.cell)] : [];
    });
    if (lines.length === 2) return lines;
  }
  return [];
}

/** The lines that the eye adds to close an open stroke. They are drawn as that stroke is. */
export function findBridges(map: AreaMap, stroke: Stroke, strokes: Stroke[]): Stroke[] {
  if (isClosed(stroke)) return [];
  const [start, end] = endsOf(stroke.points);
  const gap = distance(start, end) / lengthAlong(stroke.points);
  const chord = pointsAlong(bezier([start, end]), map.grid.cell);
  const toBridge = (points: Point[]): Stroke => ({ ...stroke, d: "", points });
  if (isClosedByChord(map, stroke, chord, gap)) return [toBridge(chord)];
  return gap < HIDDEN_GAP ? reachBehind(map, stroke, strokes).map(toBridge) : [];
}
