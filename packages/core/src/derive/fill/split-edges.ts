import { distance, type Point } from "../path/geometry.js";
import type { Stroke } from "../read-outline.js";
import { areaAt, type Area, type AreaMap, type Edge } from "./find-areas.js";

/** How many cells to the side of a stroke to look, to be clear of its own wall. */
const SIDESTEP = 1.5;
/** A step this much shorter than that has no direction to speak of. */
const NO_STEP = 0.01;
/** At the tips of a stroke, a look aside may fall beyond the stroke that it ends on. */
const TIP_STEPS = 2;

type Sides = Pick<Edge, "left" | "right">;

/** The areas beside one step of a stroke. Undefined where another stroke is in the way. */
function lookAside(map: AreaMap, from: Point, to: Point): Sides | undefined {
  const reach = map.grid.cell * SIDESTEP;
  const span = distance(from, to);
  if (span < reach * NO_STEP) return undefined;
  const x = ((to.y - from.y) / span) * reach;
  const y = ((from.x - to.x) / span) * reach;
  const left = areaAt(map, { x: to.x + x, y: to.y + y });
  const right = areaAt(map, { x: to.x - x, y: to.y - y });
  return left && right && { left, right };
}

/** The areas beside each step of a stroke. A step that gives no clear view is like the one before. */
function findSides(map: AreaMap, points: Point[]): Sides[] {
  const seen = points.slice(1).map((to, index) => lookAside(map, points[index]!, to));
  const clear = seen.map((sides, index) =>
    index < TIP_STEPS || index >= seen.length - TIP_STEPS ? undefined : sides,
  );
  // A dot has no direction, so any will do.
  const { x, y } = points[0]!;
  const ofDot = lookAside(map, { x, y: y - map.grid.cell }, { x, y });
  let last = [...clear, ...seen, ofDot].find(Boolean) ?? { left: map.outside, right: map.outside };
  return clear.map((sides) => (last = sides ?? last));
}

/** Splits a stroke wherever an area beside it changes, and gives each area its edges. */
export function splitEdges(map: AreaMap, stroke: Stroke): Edge[] {
  const { points } = stroke;
  const edges: Edge[] = [];
  findSides(map, points).forEach(({ left, right }, index) => {
    let edge = edges.at(-1);
    if (edge?.left !== left || edge.right !== right) {
      edge = { stroke, left, right, points: [points[index]!] };
      edges.push(edge);
      for (const area of new Set([left, right])) area.edges.push(edge);
    }
    edge.points.push(points[index + 1]!);
  });
  return edges;
}

/** What lies across an edge from `area`. For a detail inside it, that is the area itself. */
export const across = ({ left, right }: Edge, area: Area): Area => (left === area ? right : left);

export const edgesBetween = (area: Area, other: Area): Edge[] =>
  area.edges.filter((edge) => across(edge, area) === other);

/** Not `flatMap`, which is many times slower on long lists. */
export const pointsOf = (lines: { points: Point[] }[]): Point[] =>
  new Array<Point>().concat(...lines.map(({ points }) => points));
