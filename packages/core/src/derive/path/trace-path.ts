import { arc, bezier, type Curve } from "./curves.js";
import { between, lengthAlong, tidy, type Point } from "./geometry.js";

export interface Subpath {
  /** Path data that draws it alone, or after any other. */
  d: string;
  points: Point[];
}

const NUMBER = /[-+]?\d*\.?\d+(e[-+]?\d+)?/i;
/** An arc's flag is one digit, and may run into the next number. */
const FLAG = /[01]/;
/** A bound on the work for a line that runs far out of the icon. */
const MOST_STEPS = 200;
/** With these, a curve's points show its extent even when `step` is long. */
const FEWEST_STEPS = 4;

function sample(curve: Curve, steps: number): Point[] {
  const points: Point[] = [];
  for (let index = 0; index <= steps; index++) points.push(curve(index / steps));
  return points;
}

/** Points along a curve, about `step` apart. */
export function pointsAlong(curve: Curve, step: number): Point[] {
  const rough = sample(curve, FEWEST_STEPS);
  const steps = Math.min(Math.ceil(lengthAlong(rough) / step), MOST_STEPS);
  return steps > FEWEST_STEPS ? sample(curve, steps) : rough;
}

/** Follows path data as a pen would. A number that is missing gives points that are not numbers. */
export function tracePath(d: string, step: number): Subpath[] {
  let pen: Point = { x: 0, y: 0 };
  /** The control points of the segment before. S mirrors the last of two, and T the only one. */
  let controls: Point[] = [];
  let unread = "";

  function read(pattern = NUMBER): number {
    const match = pattern.exec(unread);
    unread = match ? unread.slice(match.index + match[0].length) : "";
    return Number(match?.[0]);
  }

  /** Reads one segment's numbers, and moves the pen to its end. */
  function readSegment(letter: string, start: Point): Curve {
    const command = letter.toUpperCase();
    const from = pen;
    const origin = letter === command ? { x: 0, y: 0 } : from;
    const readPoint = (): Point => ({
      x: command === "V" ? from.x : origin.x + read(),
      y: command === "H" ? from.y : origin.y + read(),
    });
    const ellipse = command === "A" && {
      rx: Math.abs(read()),
      ry: Math.abs(read()),
      degrees: read(),
      isLarge: read(FLAG) === 1,
      isClockwise: read(FLAG) === 1,
    };
    const isMirrored = controls.length === (command === "S" ? 2 : 1);
    const mirrored = isMirrored ? between(controls.at(-1)!, from, 2) : from;
    controls = "ST".includes(command) ? [mirrored] : [];
    if (command === "C") controls.push(readPoint());
    if ("CSQ".includes(command)) controls.push(readPoint());
    pen = command === "Z" ? start : readPoint();
    return ellipse ? arc(from, pen, ellipse) : bezier([from, ...controls, pen]);
  }

  function traceSubpath(text: string): Subpath {
    const move = text.startsWith("m") ? `M${tidy(pen.x)} ${tidy(pen.y)}` : "";
    const points: Point[] = [];
    for (const command of text.match(/[a-df-z][^a-df-z]*/gi) ?? []) {
      unread = command;
      do {
        const curve = readSegment(command[0]!, points[0] ?? pen);
        // The opening move draws nothing.
        if (points.length > 0) points.push(...pointsAlong(curve, step).slice(1, -1));
        points.push(pen);
      } while (!/^z/i.test(command) && NUMBER.test(unread));
    }
    return { d: move + text, points };
  }

  return d
    .split(/(?=m)/i)
    .map(traceSubpath)
    .filter(({ points }) => points.length > 1);
}
