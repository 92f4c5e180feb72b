import { expect, test } from "vitest";
import { VIEW_BOX } from "../fixtures/drawings.js";
import { carve, createGrid, isOnGrid, nodeAt, pointOf } from "./grid.js";

const LINE = [
  { x: 8, y: 12 },
  { x: 16, y: 12 },
];

test("nodes stand in the viewBox's own units", () => {
  const grid = createGrid({ left: -120, top: -120, right: 120, bottom: 120 });
  expect(pointOf(grid, nodeAt(grid, { x: -29, y: 51 }))).toEqual({ x: -30, y: 50 });
  expect([120, 130, NaN].map((x) => isOnGrid(grid, { x, y: 0 }))).toEqual([true, false, false]);
});

test("carving leaves the distance to a line with round ends", () => {
  const grid = createGrid(VIEW_BOX);
  carve(grid, LINE, 1);
  const at = (x: number, y: number) => grid.clearance[nodeAt(grid, { x, y })];
  expect([at(12, 12), at(12, 12.5), at(12, 13), at(17, 12)]).toEqual([-1, -0.5, 0, 0]);
  expect(at(16.75, 12.75)).toBeCloseTo(Math.hypot(0.75, 0.75) - 1);
});

test("carving can be kept to some nodes", () => {
  const grid = createGrid(VIEW_BOX);
  carve(grid, LINE, 1, (node) => pointOf(grid, node).y > 12);
  expect(grid.clearance[nodeAt(grid, { x: 12, y: 12.5 })]).toBeLessThan(0);
  expect(grid.clearance[nodeAt(grid, { x: 12, y: 11.5 })]).toBeGreaterThan(0);
});
