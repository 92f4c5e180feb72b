import { expect, test } from "vitest";
import { BOX, CELL, mapOf } from "../fixtures/drawings.js";
import { areaAt } from "./find-areas.js";

test.each([
  ["an open stroke", "M5 6v14h14V6", 0],
  ["strokes that close it together", "M5 6v14h14V6M3 6h18", 1],
  ["one line that winds round two areas", "M3 3h18v18H3V3l18 18", 2],
  ["a slanting wall", "M12 2.1 21.9 12.3 11.7 22 2.2 11.9z", 1],
  ["a frame on the very edge", "M0 0h24v24H0z", 1],
])("%s encloses %i", (_, d, count) => {
  expect(mapOf(d).enclosed.filter(({ nodes }) => nodes.length > 9)).toHaveLength(count);
});

test("a point is outside, in an area or in a wall", () => {
  const map = mapOf(BOX);
  expect(areaAt(map, { x: 1, y: 12 })).toBe(map.outside);
  expect(areaAt(map, { x: 3, y: 12 })).toBeUndefined();
  expect(areaAt(map, { x: 12, y: 12 })!.nodes).toHaveLength((18 / CELL - 1) ** 2);
});
