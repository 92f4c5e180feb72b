import { between, distance, endsOf, isNear, nearest, type Point } from "../path/geometry.js";
import type { Stroke } from "../read-outline.js";
import { areaAt, type Area, type Edge } from "./find-areas.js";
import type { Body } from "./find-body.js";
import { carve } from "./grid.js";
import { planCuts, type Cut } from "./plan-cuts.js";
import { pointsOf } from "./split-edges.js";

/** What is still drawn of a stroke. With no `runs`, its own path data draws all of it. */
export interface Line {
  stroke: Stroke;
  runs?: Point[][];
}

/** In stroke widths: how far short of a cut a rim ends, for its cap to reach the cut's edge. */
const CAP = 0.45;

/** The cuts that may go through an edge. A gap parts only the rim of the area behind it. */
function cutsThrough({ left, right }: Edge, cuts: Cut[], outside: Area): Cut[] {
  const isBeside = (area: Area): boolean => left === area || right === area;
  return cuts.filter(
    ({ partsRim, rear }) => partsRim && (!rear || (isBeside(rear) && isBeside(outside))),
  );
}

const isWithin = (point: Point, cuts: Cut[], margin: number): boolean =>
  cuts.some(({ edge, radius }) => isNear(point, edge.points, radius + margin));

/** Where a cut meets the rim at a sharp angle, the body's `tip` would stick out beyond the `cap`. */
function bluntTip(body: Body, tip: Point, cap: Point, radius: number, cuts: Cut[]): void {
  const cut = nearest(cap, pointsOf(cuts.map(({ edge }) => edge)), Infinity)!;
  const isSharp = areaAt(body, between(cap, cut, radius / distance(cap, cut))) !== body.outside;
  const reach = distance(tip, cap);
  // A circle round the tip that crosses the cap's at right angles leaves the cap whole.
  if (isSharp && reach > radius) {
    carve(body.grid, [tip, tip], Math.sqrt(reach * reach - radius * radius));
  }
}

/** The stretches of a stroke that are neither cut out nor in the way of a cut. */
function trimLine(body: Body, stroke: Stroke, edges: Edge[], cuts: Cut[]): Line {
  const { width } = stroke;
  const runs: Point[][] = [[]];
  /** Points of the rim between a cap and the cut that it stops for. */
  const tips = new Map<Point, Cut[]>();
  for (const edge of edges) {
    if (cuts.some((cut) => cut.edge === edge && !cut.rear)) {
      runs.push([]);
      continue;
    }
    const crossing = cutsThrough(edge, cuts, body.outside);
    for (const point of edge.points) {
      if (isWithin(point, crossing, width * CAP)) {
        runs.push([]);
        if (!isWithin(point, crossing, 0)) tips.set(point, crossing);
      } else runs.at(-1)!.push(point);
    }
  }

  const kept = runs.filter((run) => run.length > 1);
  for (const [tip, crossing] of tips) {
    const cap = nearest(tip, kept.flatMap(endsOf), 2 * width);
    if (cap) bluntTip(body, tip, cap, width / 2, crossing);
  }
  // Part of a solid shape's outline would be another shape.
  const isWhole = stroke.paint.fill === "none" ? runs.length === 1 : kept.length > 0;
  return isWhole && stroke.d ? { stroke } : { stroke, runs: kept };
}

/** Carves the strokes that lie inside the body out of its grid, and gives the lines that are left. */
export function cutDetails(body: Body): Line[] {
  const cuts = planCuts(body);
  for (const { edge, radius, rear } of cuts) {
    carve(body.grid, edge.points, radius, rear && ((node) => body.ownerOf(node) === rear));
  }
  return [...body.strokes].map(([stroke, edges]) => trimLine(body, stroke, edges, cuts));
}
