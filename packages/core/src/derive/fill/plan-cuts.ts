import { endsOf, isNear, type Point } from "../path/geometry.js";
import { isClosed } from "../read-outline.js";
import type { Area, Edge } from "./find-areas.js";
import type { Body } from "./find-body.js";
import { isInFront } from "./is-in-front.js";
import { across, edgesBetween, pointsOf } from "./split-edges.js";

/** What is taken out of the body along one edge. */
export interface Cut {
  edge: Edge;
  /** Zero for an edge that is only left undrawn. */
  radius: number;
  /** Set for the gap behind an overlapping shape: only this area gives way, and the edge is drawn. */
  rear?: Area;
  /** Whether it goes through the rim too. */
  partsRim?: boolean;
}

// In stroke widths.
/** Between a shape and the one behind it. */
const GAP = 0.7;
/** A detail nearer than this to the shape in front leaves no room for a gap. */
const GAP_ROOM = 2.8;
/** A line that reaches no further than this into a body, as a peg does, is not cut out of it. */
const PEG = 1.5;
/** In a mesh of more areas than this, parting the rim would turn the small ones into crumbs. */
const FEW_AREAS = 5;
/** In nodes. */
const SMALLEST_PIECE = 300;

/** The cut along an edge that has a painted area or a hole on each side. */
function cutAlong(body: Body, edge: Edge, partsRim: boolean): Cut {
  const { left, right, stroke } = edge;
  const radius = stroke.width / 2;
  if (body.holes.includes(left) || body.holes.includes(right)) return { edge, radius };
  const isRear = (area: Area): boolean => isInFront(body, across(edge, area), area, 2);
  const rear = left === right ? undefined : [left, right].find(isRear);
  if (!rear) return { edge, radius, partsRim };

  const border = edgesBetween(left, right);
  // Where two outlines graze, only the closed one in front is seen.
  if (!isClosed(stroke) && border.some((other) => isClosed(other.stroke))) {
    return { edge, radius: 0 };
  }
  const borderPoints = pointsOf(border);
  const isCrowded = pointsOf(edgesBetween(rear, rear)).some((detail) =>
    isNear(detail, borderPoints, stroke.width * GAP_ROOM),
  );
  return isCrowded
    ? { edge, radius, partsRim: true }
    : { edge, radius: radius + stroke.width * GAP, rear, partsRim: true };
}

/** Decides which edges are cut out of the body, and how. */
export function planCuts(body: Body): Cut[] {
  const { grid, outside, strokes } = body;
  const solid = new Set([...body.areas, ...body.holes]);
  const isInner = ({ left, right }: Edge): boolean => solid.has(left) && solid.has(right);
  const leavesPieces = ({ left, right }: Edge): boolean =>
    body.areas.length <= FEW_AREAS ||
    Math.min(left.nodes.length, right.nodes.length) > SMALLEST_PIECE;
  const rim = pointsOf(outside.edges.filter(({ left, right }) => left !== right));

  return [...strokes].flatMap(([{ points, width }, edges]) => {
    const isShort = (part: Edge[]): boolean => pointsOf(part).length * grid.cell < width * PEG;
    const inner = edges.filter(isInner);
    const outer = edges.filter((edge) => !isInner(edge));
    if (outer.length > 0 && isShort(inner)) return [];
    // Where a divider curves into the rim, its ends look like short parts of the rim.
    const isDivider = outer.every((edge) => edge.left !== edge.right && isShort([edge]));
    const isOnRim = (end: Point): boolean => isNear(end, rim, width / 2);
    const partsRim = isDivider && inner.every(leavesPieces) && endsOf(points).some(isOnRim);
    const ends = partsRim ? outer.map((edge) => ({ edge, radius: 0 })) : [];
    return [...inner.map((edge) => cutAlong(body, edge, partsRim)), ...ends];
  });
}
