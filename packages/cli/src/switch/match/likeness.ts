import { shapeToPath, tracePath, type Attributes, type Drawing } from "@iconlayer/core/internal";
import { childElements } from "../../drawing.js";

/**
 * Where a drawing's lines are, and which way they run. A stroke, its outline and the edge of a solid
 * shape all give much the same, so libraries that draw in different ways can be compared.
 */
export type Sketch = Float32Array;

type Line = ReturnType<typeof tracePath>[number]["points"];

const CELLS = 8;
const ANGLES = 6;
/** How many points stand across a drawing. */
const POINTS = 20;
/** They draw nothing where they stand. */
const UNSEEN = /^(defs|clipPath|mask|symbol|pattern|marker|title|desc|style)$/;

function collectPaths(element: Drawing, inherited: Attributes, paths: string[]): string[] {
  const [tag, own] = element;
  if (UNSEEN.test(tag)) return paths;
  const paint = { fill: own.fill ?? inherited.fill, stroke: own.stroke ?? inherited.stroke };
  const d = shapeToPath(tag, own);
  if (d && (paint.fill !== "none" || paint.stroke !== "none")) paths.push(d);
  for (const child of childElements(element)) collectPaths(child, paint, paths);
  return paths;
}

function traceLines(drawing: Drawing): Line[] {
  const width = Number(String(drawing[1].viewBox).split(/[\s,]+/)[2]) || 24;
  return collectPaths(drawing, { stroke: "none" }, [])
    .flatMap((d) => tracePath(d, width / POINTS))
    .map(({ points }) => points.filter(({ x, y }) => Number.isFinite(x + y)));
}

/** Shares an amount between the nearest cells and angles, so that a small shift changes little. */
function deposit(sketch: Sketch, x: number, y: number, angle: number, amount: number): void {
  const [left, top, first] = [Math.floor(x), Math.floor(y), Math.floor(angle)];
  for (let row = top; row <= top + 1; row++) {
    for (let column = left; column <= left + 1; column++) {
      const here = amount * (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
      const cell = (row * (CELLS + 1) + column) * ANGLES;
      sketch[cell + (first % ANGLES)]! += here * (1 - (angle - first));
      sketch[cell + ((first + 1) % ANGLES)]! += here * (angle - first);
    }
  }
}

/** Undefined for a drawing without shapes. Its size and its margins do not count. */
export function sketchOf(drawing: Drawing): Sketch | undefined {
  const lines = traceLines(drawing);
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of lines.flat()) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  const side = Math.max(right - left, bottom - top);
  if (!(side > 0)) return undefined;
  const toCell = (offset: number): number => Math.max(0, (offset / side + 0.5) * (CELLS - 1));

  const sketch = new Float32Array((CELLS + 1) ** 2 * ANGLES);
  for (const line of lines) {
    for (let at = 1; at < line.length; at++) {
      const [from, to] = [line[at - 1]!, line[at]!];
      const angle = (Math.atan2(to.y - from.y, to.x - from.x) / Math.PI + 1) * ANGLES;
      const x = toCell((from.x + to.x - left - right) / 2);
      const y = toCell((from.y + to.y - top - bottom) / 2);
      deposit(sketch, x, y, angle, Math.hypot(to.x - from.x, to.y - from.y));
    }
  }
  // The root lets a small sign count beside a long line, and leaves a vector of length one.
  const total = sketch.reduce((sum, amount) => sum + amount, 0);
  return sketch.map((amount) => Math.sqrt(amount / total));
}

/** From 0 for drawings with nothing in common to 1 for the same lines. */
export function likeness(first: Sketch, second: Sketch): number {
  let sum = 0;
  for (let at = 0; at < first.length; at++) sum += first[at]! * second[at]!;
  return sum;
}
