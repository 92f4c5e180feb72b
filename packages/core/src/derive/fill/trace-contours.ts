import { between, type Point } from "../path/geometry.js";
import { COLUMNS, pointOf, type Grid } from "./grid.js";

export interface ContourPoint extends Point {
  /** The node just outside it. */
  outer: number;
}

/** What to add to a node to go up, right, down and left. */
const NEIGHBOURS = [-COLUMNS, 1, COLUMNS, -1];
/** A contour with no more points than this goes round a crumb or a pinhole that carving has left. */
const SPECK = 14;

/** The closed lines round what is left of `nodes` after carving, from the first node on. */
export function traceContours(grid: Grid, nodes: Uint16Array): ContourPoint[][] {
  const { clearance } = grid;
  const isInside = (node: number): boolean => clearance[node]! >= 0;
  /** Nodes whose upper edge is on a contour already. */
  const passed = new Set<number>();

  /** Walks along the inside of an edge, with the outside on the left. */
  function follow(first: number): ContourPoint[] {
    const points: ContourPoint[] = [];
    let node = first;
    let side = 0;
    do {
      if (side === 0) passed.add(node);
      const outer = node + NEIGHBOURS[side]!;
      const share = clearance[node]! / (clearance[node]! - clearance[outer]!);
      const { x, y } = between(pointOf(grid, node), pointOf(grid, outer), share);
      points.push({ x, y, outer });

      const ahead = NEIGHBOURS[(side + 1) % 4]!;
      if (!isInside(node + ahead)) {
        side = (side + 1) % 4;
      } else if (isInside(outer + ahead)) {
        node = outer + ahead;
        side = (side + 3) % 4;
      } else {
        node += ahead;
      }
    } while (node !== first || side !== 0);
    return [...points, points[0]!];
  }

  const contours: ContourPoint[][] = [];
  for (const node of nodes) {
    if (isInside(node) && !isInside(node - COLUMNS) && !passed.has(node)) {
      contours.push(follow(node));
    }
  }
  return contours.filter((points) => points.length > SPECK);
}
