import { between, length, type Point } from "./geometry.js";

/** Gives the point at `t`, which runs from 0 at the start to 1 at the end. */
export type Curve = (t: number) => Point;

export interface Ellipse {
  rx: number;
  ry: number;
  degrees: number;
  isLarge: boolean;
  isClockwise: boolean;
}

/** A line for two points, and a quadratic or cubic Bézier curve for three or four. */
export function bezier(points: Point[]): Curve {
  if (points.length === 1) return () => points[0]!;
  const head = bezier(points.slice(0, -1));
  const tail = bezier(points.slice(1));
  return (t) => between(head(t), tail(t), t);
}

const turn = ({ x, y }: Point, angle: number): Point => ({
  x: x * Math.cos(angle) - y * Math.sin(angle),
  y: x * Math.sin(angle) + y * Math.cos(angle),
});

export function arc(from: Point, to: Point, ellipse: Ellipse): Curve {
  const { rx, ry, degrees, isLarge, isClockwise } = ellipse;
  const tilt = (degrees * Math.PI) / 180;
  const upright = turn({ x: to.x - from.x, y: to.y - from.y }, -tilt);
  // The chord, where the ellipse is a circle of radius 1.
  const chord = { x: upright.x / rx, y: upright.y / ry };
  // Radii too small for the chord grow, which makes half an ellipse.
  const smallHalf = Math.asin(Math.min(length(chord.x, chord.y) / 2, 1));
  if (!rx || !ry || !smallHalf) return bezier([from, to]);
  const halfAngle = (isLarge ? Math.PI - smallHalf : smallHalf) * (isClockwise ? 1 : -1);

  return (t) => {
    // The chord to a point on the arc is the whole chord, shortened and turned back.
    const scale = Math.sin(halfAngle * t) / Math.sin(halfAngle);
    const part = turn(chord, halfAngle * (t - 1));
    const { x, y } = turn({ x: part.x * scale * rx, y: part.y * scale * ry }, tilt);
    // Engines differ in the last digits of a sine, and the server must agree with the browser.
    return { x: Math.fround(from.x + x), y: Math.fround(from.y + y) };
  };
}
