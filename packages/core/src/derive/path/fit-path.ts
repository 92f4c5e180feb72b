import { distance, length, tidy, type Point } from "./geometry.js";

/** Points to follow, and how far the path may stray from them. */
export interface Stretch {
  points: Point[];
  tolerance: number;
}

/** How an arc bends: the sine and cosine of half its turn. Clockwise has a positive sine. */
interface Bend {
  sine: number;
  cosine: number;
}

/** A line if it has no bend, and otherwise a circular arc. */
interface Segment {
  end: Point;
  radius?: number;
  isClockwise?: boolean;
}

const STRAIGHT: Bend = { sine: 0, cosine: 1 };
/** An arc turns little more than a right angle. Near a half circle, rounding would move it. */
const LEAST_COSINE = 0.66;
/** An arc takes about this many times the text of a line, so it must reach that much further. */
const ARC_COST = 1.5;
/** So many steps that stray by less than this share of their length are meant to be straight. */
const SIDE_STEPS = 5;
const SIDE_STRAY = 0.001;
/** A side is held to this share of the tolerance, so that it ends where the next curve starts. */
const SIDE_TOLERANCE = 0.2;

/** The bend of the arc through three points, times the lengths of the two legs. */
function bendAt(from: Point, point: Point, to: Point): Bend {
  const inX = point.x - from.x;
  const inY = point.y - from.y;
  const outX = to.x - point.x;
  const outY = to.y - point.y;
  return { sine: inX * outY - inY * outX, cosine: inX * outX + inY * outY };
}

/** Few lines and arcs that follow a stretch. */
function fitSegments({ points, tolerance }: Stretch): Segment[] {
  function arcThrough(first: number, last: number): Bend {
    const { sine, cosine } = bendAt(points[first]!, points[(first + last) >> 1]!, points[last]!);
    const scale = length(sine, cosine);
    return { sine: sine / scale, cosine: cosine / scale };
  }

  function fits(first: number, last: number, bend: Bend, within = tolerance): boolean {
    if (last >= points.length) return false;
    const limit = within * distance(points[first]!, points[last]!);
    for (let index = first + 1; index < last; index++) {
      // Every point of an arc gives the same bend, by the inscribed angle theorem.
      const { sine, cosine } = bendAt(points[first]!, points[index]!, points[last]!);
      const error = Math.abs(sine * bend.cosine - cosine * bend.sine);
      if (error > limit || cosine < -limit) return false;
    }
    return limit > 0 && bend.cosine > LEAST_COSINE;
  }

  function startsSide(first: number): boolean {
    const last = first + SIDE_STEPS;
    if (last >= points.length) return false;
    return fits(first, last, STRAIGHT, distance(points[first]!, points[last]!) * SIDE_STRAY);
  }

  const segments: Segment[] = [];
  let first = 0;
  while (first < points.length - 1) {
    // A curve stops where a straight side starts, so that the side is neither tilted nor bowed.
    let stop = first;
    while (stop < points.length - 1 && !startsSide(stop)) stop++;
    const lineEnd = reach(first, (last) =>
      stop === first
        ? fits(first, last, STRAIGHT, tolerance * SIDE_TOLERANCE)
        : last <= stop && fits(first, last, STRAIGHT),
    );
    const arcEnd = reach(
      first,
      (last) => last <= stop && fits(first, last, arcThrough(first, last)),
    );

    const isArc = arcEnd - first > (lineEnd - first) * ARC_COST;
    const last = isArc ? arcEnd : lineEnd;
    const end = points[last]!;
    const { sine } = arcThrough(first, last);
    const radius = distance(points[first]!, end) / 2 / Math.abs(sine);
    segments.push(isArc && sine ? { end, radius, isClockwise: sine > 0 } : { end });
    first = last;
  }
  return segments;
}

/** The last index after `first` that passes a test, found in steps that double and then halve. */
function reach(first: number, passes: (last: number) => boolean): number {
  let last = first + 1;
  let step = 2;
  while (step >= 1) {
    const isReached = passes(last + step);
    if (isReached) last += step;
    step = isReached ? step * 2 : step / 2;
  }
  return last;
}

/** Keeps as few decimals as the tolerance allows. */
function round(value: number, tolerance: number): number {
  let scale = 1;
  while (scale * tolerance < 0.9 && scale < 1e4) scale *= 10;
  return Math.round(value * scale) / scale;
}

/** Path data for one line through stretches, of which each starts where the one before it ends. */
export function fitPath(stretches: Stretch[]): string {
  let d = "";
  let pen: Point = { x: 0, y: 0 };
  // Relative coordinates repeat from one corner to the next, so they compress well.
  function goTo(command: string, { x, y }: Point, tolerance: number): void {
    const next = { x: round(x, tolerance), y: round(y, tolerance) };
    d += `${command}${tidy(next.x - pen.x)} ${tidy(next.y - pen.y)}`;
    pen = next;
  }

  for (const stretch of stretches) {
    const { points, tolerance } = stretch;
    if (!d) goTo("M", points[0]!, tolerance);
    for (const { end, radius, isClockwise } of fitSegments(stretch)) {
      const size = radius && round(radius, tolerance);
      goTo(size ? `a${size} ${size} 0 0 ${Number(isClockwise)} ` : "l", end, tolerance);
    }
  }
  return d;
}
