import { endsOf, type Point } from "../path/geometry.js";
import { isClosed } from "../read-outline.js";
import type { Area, AreaMap } from "./find-areas.js";
import { COLUMNS, nodeAt } from "./grid.js";
import { edgesBetween } from "./split-edges.js";

/** How many cells round a junction are looked at. */
const RADIUS = 5;
/** At a junction, an area that runs straight on has this many times the room of the one behind. */
const ROOM_OVER_REAR = 1.7;

/** How many of the nodes round a point belong to an area. */
function roomAt({ grid, ownerOf }: AreaMap, point: Point, area: Area): number {
  const centre = nodeAt(grid, point);
  let room = 0;
  for (let row = -RADIUS; row <= RADIUS; row++) {
    for (let column = -RADIUS; column <= RADIUS; column++) {
      if (ownerOf(centre + row * COLUMNS + column) === area) room++;
    }
  }
  return room;
}

/**
 * Whether `front` seems to overlap `rear`. Where their border reaches the outside, the outline of
 * a shape in front runs straight on, and the other ends against it, as the stem of a T does.
 * `junctions` is how many must show this.
 */
export function isInFront(map: AreaMap, front: Area, rear: Area, junctions: number): boolean {
  const border = edgesBetween(front, rear);
  const isDrawnWhole = (area: Area): boolean =>
    edgesBetween(area, map.outside).some(
      (rim) => isClosed(rim.stroke) && border.some(({ stroke }) => stroke === rim.stroke),
    );
  // A shape that one closed stroke goes round is hidden by nothing.
  if (isDrawnWhole(front) !== isDrawnWhole(rear)) return isDrawnWhole(front);

  function runsStraightOn(junction: Point): boolean {
    const outer = roomAt(map, junction, map.outside);
    const behind = roomAt(map, junction, rear) * ROOM_OVER_REAR;
    return outer > 0 && roomAt(map, junction, front) > Math.max(outer, behind);
  }
  const ends = border.flatMap(({ points }) => endsOf(points));
  return ends.filter(runsStraightOn).length >= junctions;
}
