import { fitPath, type Stretch } from "../path/fit-path.js";
import { distance, endsOf } from "../path/geometry.js";
import type { Line } from "./cut-details.js";
import type { Area } from "./find-areas.js";
import type { Body } from "./find-body.js";
import { across } from "./split-edges.js";
import { traceContours, type ContourPoint } from "./trace-contours.js";

// In cells of the grid.
/** A quarter of a pixel at 256 px. */
const SEEN_TOLERANCE = 0.1;
/** For an edge of the body that a line covers. This much stays under a line a quarter as wide. */
const COVERED_TOLERANCE = 0.4;

/** What lies just outside such a point is a wall, and so a line. */
const isCovered = ({ ownerOf }: Body, { outer }: ContourPoint): boolean => !ownerOf(outer);

/** Splits a contour where it goes under a line, and where it comes out. */
function toStretches(body: Body, contour: ContourPoint[]): Stretch[] {
  const stretches: Stretch[] = [];
  contour.slice(1).forEach((to, index) => {
    const from = contour[index]!;
    const cells = isCovered(body, from) && isCovered(body, to) ? COVERED_TOLERANCE : SEEN_TOLERANCE;
    const tolerance = cells * body.grid.cell;
    if (stretches.at(-1)?.tolerance !== tolerance) stretches.push({ points: [from], tolerance });
    stretches.at(-1)!.points.push(to);
  });
  return stretches;
}

/** The path data of a closed stroke that is an area's whole rim. It is exact, and compresses away. */
function ownRim(body: Body, area: Area, contour: ContourPoint[]): string | undefined {
  const rims = area.edges.filter((edge) => ![area, ...body.holes].includes(across(edge, area)));
  const isUncut = contour.every((point) => isCovered(body, point));
  if (rims.length !== 1 || !isUncut) return undefined;
  const { points, stroke } = rims[0]!;
  const isLoop =
    points.length === stroke.points.length && distance(...endsOf(points)) < body.grid.cell;
  return isLoop ? stroke.d : undefined;
}

/** What is left of the body's areas, for the even-odd fill rule. */
export function bodyPath(body: Body): string {
  const paths = body.areas.flatMap((area) =>
    traceContours(body.grid, area.nodes).map(
      (contour, index) =>
        (index === 0 && ownRim(body, area, contour)) || fitPath(toStretches(body, contour)),
    ),
  );
  return paths.join("");
}

export function linePath({ grid }: Body, { stroke, runs }: Line): string {
  const tolerance = SEEN_TOLERANCE * grid.cell;
  return runs?.map((points) => fitPath([{ points, tolerance }])).join("") ?? stroke.d;
}
