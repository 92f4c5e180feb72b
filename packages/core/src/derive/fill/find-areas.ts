import type { Point } from "../path/geometry.js";
import type { Stroke } from "../read-outline.js";
import { COLUMNS, nodeAt, NODES, type Grid } from "./grid.js";

/** A part of the plane that strokes wall in, or the outside. */
export interface Area {
  nodes: Uint16Array;
  /** Those round it and those inside it. `splitEdges` adds them. */
  edges: Edge[];
}

/** A stretch of a stroke that has the same two areas beside it all the way. */
export interface Edge {
  stroke: Stroke;
  points: Point[];
  left: Area;
  right: Area;
}

export interface AreaMap {
  grid: Grid;
  outside: Area;
  enclosed: Area[];
  /** Undefined for a node in a wall. */
  ownerOf: (node: number) => Area | undefined;
}

export const areaAt = ({ grid, ownerOf }: AreaMap, point: Point): Area | undefined =>
  ownerOf(nodeAt(grid, point));

/** Floods the grid between its walls. */
export function findAreas(grid: Grid): AreaMap {
  const { clearance } = grid;
  const areas: Area[] = [];
  /** Each node's area, counted from 1. */
  const labels = new Uint16Array(NODES);
  /** Nodes in the order in which they are reached, so each area's stand together. */
  const queue = new Uint16Array(NODES);
  let reached = 0;

  function claim(node: number): void {
    if (node < 0 || node >= NODES || labels[node] !== 0 || clearance[node]! < 0) return;
    labels[node] = areas.length + 1;
    queue[reached++] = node;
  }

  for (let node = 0; node < NODES; node++) {
    const first = reached;
    claim(node);
    for (let next = first; next < reached; next++) {
      const from = queue[next]!;
      claim(from - COLUMNS);
      claim(from - 1);
      claim(from + 1);
      claim(from + COLUMNS);
    }
    if (reached > first) areas.push({ nodes: queue.subarray(first, reached), edges: [] });
  }

  const owners = [undefined, ...areas];
  const ownerOf = (node: number): Area | undefined => owners[labels[node] ?? 0];
  // The first node is in the margin.
  return { grid, outside: areas[0]!, enclosed: areas.slice(1), ownerOf };
}
