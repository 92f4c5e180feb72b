import { traceStrokes, type Outline, type Stroke } from "../read-outline.js";
import { findAreas, type Area, type AreaMap, type Edge } from "./find-areas.js";
import { findBridges } from "./find-bridges.js";
import { findJoints } from "./find-joints.js";
import { carveWall, createGrid, isOnGrid, type Grid } from "./grid.js";
import { isSolidAlready, judgeArea } from "./judge-area.js";
import { pointsOf, splitEdges } from "./split-edges.js";

/** What there is to fill in an outline. */
export interface Body extends AreaMap {
  /** The areas that are painted. */
  areas: Area[];
  /** The areas that are cut out. */
  holes: Area[];
  /** Every stroke, bridges included, with its edges. */
  strokes: Map<Stroke, Edge[]>;
}

// The work grows with the square of each.
const MOST_STROKES = 100;
const MOST_POINTS = 4000;
/** In cells. */
const WIDEST_STROKE = 16;
/** The share of a stroke's width that lies over each area beside it, less what corners save. */
const OVERHANG = 0.35;
/** A fill that adds less than this share to the outline's ink would not be noticed. */
const LEAST_GAIN = 0.06;

/** This also turns away whatever is not a number. */
const fitsGrid = (grid: Grid, strokes: Stroke[]): boolean =>
  strokes.length <= MOST_STROKES &&
  pointsOf(strokes).length <= MOST_POINTS &&
  strokes.every(
    ({ points, width }) =>
      width >= 0 &&
      width <= grid.cell * WIDEST_STROKE &&
      points.every((point) => isOnGrid(grid, point)),
  );

/** Whether the areas hold more than dots and slivers, which the strokes cover anyway. */
function isNoticeable({ grid, areas, strokes }: Body): boolean {
  const inkOf = ({ points, stroke }: Edge): number => (points.length * stroke.width) / grid.cell;
  const sumInk = (edges: Edge[]): number => edges.reduce((sum, edge) => sum + inkOf(edge), 0);
  let gain = 0;
  for (const { nodes, edges } of areas.filter((area) => !isSolidAlready(area))) {
    const rim = edges.filter(({ left, right }) => left !== right);
    gain += Math.max(nodes.length - sumInk(rim) * OVERHANG, 0);
  }
  return gain > sumInk([...strokes.values()].flat()) * LEAST_GAIN;
}

/** Finds the areas that an outline's strokes enclose together. Undefined if none is worth filling. */
export function findBody({ shapes, viewBox, isPlain }: Outline): Body | undefined {
  if (!isPlain) return undefined;
  const grid = createGrid(viewBox);
  const drawn = traceStrokes(shapes, grid.cell);
  if (!fitsGrid(grid, drawn)) return undefined;

  for (const { points } of drawn) carveWall(grid, points);
  for (const joint of findJoints(drawn, grid.cell)) carveWall(grid, joint);
  const unbridged = findAreas(grid);
  const bridges = drawn.flatMap((stroke) => findBridges(unbridged, stroke, drawn));
  for (const { points } of bridges) carveWall(grid, points);
  const map = bridges.length > 0 ? findAreas(grid) : unbridged;

  const strokes = new Map([...drawn, ...bridges].map((each) => [each, splitEdges(map, each)]));
  const body: Body = { ...map, strokes, areas: [], holes: [] };
  for (const area of map.enclosed) {
    const role = judgeArea(map, area);
    if (role === "body") body.areas.push(area);
    if (role === "hole") body.holes.push(area);
  }
  return isNoticeable(body) ? body : undefined;
}
