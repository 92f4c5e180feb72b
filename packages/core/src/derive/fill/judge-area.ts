import { boxAround, longerSide } from "../path/geometry.js";
import { isClosed, type Stroke } from "../read-outline.js";
import type { Area, AreaMap } from "./find-areas.js";
import { isInFront } from "./is-in-front.js";
import { across, edgesBetween, pointsOf } from "./split-edges.js";

/** A body is painted. A hole is cut out with its outline. A handle stays open inside its outline. */
export type Role = "body" | "hole" | "handle";

/** An edge with no more points than this is only the blur of a junction. */
const BLUR = 3;
// In nodes, of which the icon has about 9,000. Anything larger stays, with its outline cut round it.
const LARGEST_EYE = 900;
const LARGEST_DOOR = 2500;
/** Of a loop's points, all but a few at its sharp corners lie beside what it goes round. */
const LOOP_SHARE = 0.75;
/** A loop this many times as high as it is wide is a letter or a digit, which needs its middle. */
const LETTER_HEIGHT = 1.5;
/** A door's border with its wall is over this many times its sill. */
const DOOR_DEPTH = 1.8;
/** A handle's own outline is over this many times its border with what it holds. */
const HANDLE_REACH = 1.25;
/** A handle that is clear of its host's corners may be this share of its host. */
const LARGEST_HANDLE = 0.7;
/** Any other may be this share of everything that is enclosed. */
const LARGEST_FLUSH_HANDLE = 0.22;

const borderLength = (area: Area, other: Area): number =>
  pointsOf(edgesBetween(area, other)).length;

/** Whether nearly all of a stroke runs along an area. */
function goesRound(stroke: Stroke, { edges }: Area): boolean {
  const own = edges.filter((edge) => edge.stroke === stroke);
  return pointsOf(own).length > stroke.points.length * LOOP_SHARE;
}

/** Whether an area is the inside of a solid shape, and so is painted at rest too. */
export function isSolidAlready(area: Area): boolean {
  const size = longerSide(boxAround(pointsOf(area.edges)));
  return area.edges.some(
    ({ stroke }) =>
      stroke.paint.fill !== "none" &&
      longerSide(boxAround(stroke.points)) > size * LOOP_SHARE &&
      goesRound(stroke, area),
  );
}

/** A small area inside others that one closed stroke goes round, such as a lens. */
function isEye(area: Area): boolean {
  const { edges, nodes } = area;
  const isLoop = edges.some(({ stroke }) => isClosed(stroke) && goesRound(stroke, area));
  const { left, top, right, bottom } = boxAround(pointsOf(edges));
  const isLetter = bottom - top > (right - left) * LETTER_HEIGHT;
  return isLoop && !isLetter && nodes.length < LARGEST_EYE;
}

/** An area that stands out from behind its host: a small one, or one clear of the host's corners. */
function isHandle(map: AreaMap, area: Area, host: Area): boolean {
  const own = boxAround(pointsOf(area.edges));
  const { left, top, right, bottom } = boxAround(pointsOf(host.edges));
  const inset = Math.max(
    Math.min(own.left - left, right - own.right),
    Math.min(own.top - top, bottom - own.bottom),
  );
  const { width } = area.edges[0]!.stroke;
  const isInset = inset > width / 2;
  const whole = map.enclosed.reduce((sum, { nodes }) => sum + nodes.length, 0);
  const largest = isInset ? host.nodes.length * LARGEST_HANDLE : whole * LARGEST_FLUSH_HANDLE;
  const border = borderLength(area, host);
  const standsOut = borderLength(area, map.outside) > border * HANDLE_REACH;
  // The gap behind the host would swallow it, and its outline too.
  const isSliver = area.nodes.length * map.grid.cell < border * width;
  const isSmall = isSliver || (standsOut && area.nodes.length < largest);
  return isSmall && isInFront(map, host, area, 1);
}

/** An area set deep into its host from the host's rim. */
const isDoor = (map: AreaMap, area: Area, host: Area): boolean =>
  area.nodes.length < LARGEST_DOOR &&
  borderLength(area, host) > borderLength(area, map.outside) * DOOR_DEPTH &&
  !isInFront(map, area, host, 1);

/** Decides what a fill does with an enclosed area. */
export function judgeArea(map: AreaMap, area: Area): Role {
  const edges = area.edges.filter(({ points }) => points.length > BLUR);
  const neighbours = new Set(edges.map((edge) => across(edge, area)));
  const isOnRim = neighbours.delete(map.outside);
  // The inside of a shape that is solid already: it paints itself, or is cut out whole.
  if (edges.length > 0 && edges.every(({ stroke }) => stroke.paint.fill !== "none")) {
    return isOnRim ? "handle" : "hole";
  }

  const [host] = [...neighbours].sort((first, second) => second.nodes.length - first.nodes.length);
  // What holds a detail must be painted, for the detail to show.
  if (!host || neighbours.has(area)) return "body";
  if (!isOnRim) return isEye(area) ? "hole" : "body";
  if (neighbours.size === 1 && isDoor(map, area, host)) return "hole";
  return isHandle(map, area, host) ? "handle" : "body";
}
