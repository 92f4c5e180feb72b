import { length, longerSide, type Box, type Point } from "../path/geometry.js";

/** Across the viewBox. At four to a unit of the usual 24, most straight edges fall on a node. */
const CELLS = 96;
/** Cells on each side, so that the outside reaches round a stroke on the viewBox's edge. */
const MARGIN = 4;
/** In cells. Of two neighbours with a line between them, one is within half a cell of it. */
const WALL_RADIUS = 0.52;
export const COLUMNS = CELLS + 2 * MARGIN + 1;
export const NODES = COLUMNS * COLUMNS;

/** A square of nodes over an icon, numbered row by row. */
export interface Grid {
  /** The distance between two nodes. */
  cell: number;
  /** Where the first node is. */
  origin: Point;
  /** How far each node is from what has been carved, and negative inside that. Exact when near. */
  clearance: Float32Array;
}

export function createGrid(viewBox: Box): Grid {
  const cell = longerSide(viewBox) / CELLS;
  const origin = { x: viewBox.left - MARGIN * cell, y: viewBox.top - MARGIN * cell };
  return { cell, origin, clearance: new Float32Array(NODES).fill(cell) };
}

export const pointOf = ({ cell, origin }: Grid, node: number): Point => ({
  x: origin.x + (node % COLUMNS) * cell,
  y: origin.y + Math.floor(node / COLUMNS) * cell,
});

/** The nearest column or row to a distance from the origin. */
const lineAt = (offset: number, cell: number): number =>
  Math.min(Math.max(Math.round(offset / cell), 0), COLUMNS - 1);

export const nodeAt = ({ cell, origin }: Grid, { x, y }: Point): number =>
  lineAt(y - origin.y, cell) * COLUMNS + lineAt(x - origin.x, cell);

/** Whether a point is clear of the grid's edge, so that the outside can reach round it. */
export function isOnGrid({ cell, origin }: Grid, { x, y }: Point): boolean {
  const isWithin = (offset: number): boolean => offset > cell && offset < (COLUMNS - 2) * cell;
  return isWithin(x - origin.x) && isWithin(y - origin.y);
}

/** Takes out what is within `radius` of a line: everywhere, or from the nodes that `allows` picks. */
export function carve(
  { cell, origin, clearance }: Grid,
  points: Point[],
  radius: number,
  allows?: (node: number) => boolean,
): void {
  const reach = radius + cell;

  function carveSegment(from: Point, to: Point): void {
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    const squared = dx * dx + dy * dy || 1;
    const left = lineAt(Math.min(from.x, to.x) - reach - origin.x, cell);
    const right = lineAt(Math.max(from.x, to.x) + reach - origin.x, cell);
    const top = lineAt(Math.min(from.y, to.y) - reach - origin.y, cell);
    const bottom = lineAt(Math.max(from.y, to.y) + reach - origin.y, cell);

    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const x = origin.x + column * cell - from.x;
        const y = origin.y + row * cell - from.y;
        const along = Math.min(Math.max((x * dx + y * dy) / squared, 0), 1);
        const gap = length(x - along * dx, y - along * dy) - radius;
        const node = row * COLUMNS + column;
        if (gap < clearance[node]! && allows?.(node) !== false) clearance[node] = gap;
      }
    }
  }

  points.slice(1).forEach((to, index) => carveSegment(points[index]!, to));
}

/** Carves a line that no step between neighbours can cross. */
export const carveWall = (grid: Grid, points: Point[]): void =>
  carve(grid, points, grid.cell * WALL_RADIUS);
