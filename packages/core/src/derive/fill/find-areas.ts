import type { Point } from "../path/geometry.js";
import type { Stroke } from "../read-outline.js";
import { NEIGHBOURS, nodeAt, NODES, type Grid } from "./grid.js";

/** A part of the plane that strokes wall in, or the outside. */
export interface Area {
  nodes: number[];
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
  /** The area of each node, and undefined for one in a wall. */
  owners: (Area | undefined)[];
}

export const areaAt = ({ grid, owners }: AreaMap, point: Point): Area | undefined =>
  owners[nodeAt(grid, point)];

/** Floods the grid between its walls. */
export function findAreas(grid: Grid): AreaMap {
  const owners = new Array<Area | undefined>(NODES).fill(undefined);
  const isUnclaimed = (node: number): boolean => grid.clearance[node]! >= 0 && !owners[node];

  function flood(first: number): Area {
    const area: Area = { nodes: [first], edges: [] };
    owners[first] = area;
    for (const node of area.nodes) {
      for (const step of NEIGHBOURS) {
        if (!isUnclaimed(node + step)) continue;
        owners[node + step] = area;
        area.nodes.push(node + step);
      }
    }
    return area;
  }

  // The first node is in the margin.
  const outside = flood(0);
  const enclosed: Area[] = [];
  for (let node = 0; node < NODES; node++) if (isUnclaimed(node)) enclosed.push(flood(node));
  return { grid, outside, enclosed, owners };
}
