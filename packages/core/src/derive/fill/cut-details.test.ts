import { expect, test } from "vitest";
import { BOX, bodyOf } from "../fixtures/drawings.js";
import { cutDetails } from "./cut-details.js";
import { nodeAt } from "./grid.js";

function cut(d: string) {
  const body = bodyOf(d);
  const lines = cutDetails(body);
  const isCarved = (x: number, y: number) => body.grid.clearance[nodeAt(body.grid, { x, y })]! < 0;
  return { lines, isCarved };
}

test("a detail is carved at its own width, and the rim stays whole", () => {
  const { lines, isCarved } = cut(`${BOX}M8 12h8`);
  expect([isCarved(12, 12.75), isCarved(12, 13.25)]).toEqual([true, false]);
  expect(lines.map(({ runs }) => runs)).toEqual([undefined, []]);
});

test("a rim stops short of a cut that goes through it", () => {
  const rim = cut(`${BOX}M3 12h18`).lines[0]!.runs!.flat();
  expect(Math.min(...rim.map(({ y }) => Math.abs(y - 12)))).toBe(2);
});

test("a gap is carved from the shape behind, and the one in front is whole", () => {
  const { lines, isCarved } = cut("M8 8h13v13H8zM16 8V3H3v13h5");
  expect([isCarved(12, 5), isCarved(12, 6), isCarved(12, 8.5)]).toEqual([false, true, false]);
  expect(lines[0]!.runs).toBeUndefined();
});

test("the tip of a wedge does not stick out beyond the rim's cap", () => {
  const { isCarved } = cut(`${BOX}M3 18 12 3`);
  expect([isCarved(3.25, 15.5), isCarved(4, 9)]).toEqual([true, false]);
});
