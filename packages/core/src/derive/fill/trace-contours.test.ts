import { expect, test } from "vitest";
import { BOX, mapOf } from "../fixtures/drawings.js";
import { boxAround, distance } from "../path/geometry.js";
import { carve } from "./grid.js";
import { traceContours } from "./trace-contours.js";

const CENTRE = { x: 12.1, y: 11.9 };

function contoursRoundHole(radius: number) {
  const { grid, enclosed } = mapOf(BOX);
  carve(grid, [CENTRE, CENTRE], radius);
  return traceContours(grid, enclosed[0]!.nodes);
}

test("one contour runs inside the wall, and one round a hole, far finer than the grid", () => {
  const [outer, hole, ...others] = contoursRoundHole(3);
  expect(others).toEqual([]);
  expect(boxAround(outer!).left).toBeCloseTo(3.13);
  expect(hole!.at(-1)).toBe(hole![0]);
  for (const point of hole!) expect(distance(point, CENTRE)).toBeCloseTo(3, 2);
});

test("a pinhole has no contour", () => {
  expect(contoursRoundHole(0.2)).toHaveLength(1);
});
