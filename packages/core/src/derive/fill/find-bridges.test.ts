import { expect, test } from "vitest";
import { mapOf, strokesOf } from "../fixtures/drawings.js";
import { endsOf } from "../path/geometry.js";
import { findBridges } from "./find-bridges.js";

/** The ends of what closes the path's first stroke. */
function bridges(d: string): string[] {
  const strokes = strokesOf(d);
  return findBridges(mapOf(d), strokes[0]!, strokes).map(({ points }) =>
    endsOf(points)
      .map(({ x, y }) => `${x},${y}`)
      .join(" "),
  );
}

test.each([
  ["an arch", "M5 20V6h14v14", ["5,20 19,20"]],
  ["a box that parts for an arrow", "M8 8H4v13h16V8h-4M12 2v12", ["8,8 16,8"]],
  ["what a slash has cut off", "M9 3h12v12M2 2l20 20", ["9,3 21,15"]],
  ["a shape behind another", "M8 3H3v18h18v-5M12 3h9v9h-9z", ["8,3 12,3", "21,16 21,12"]],
])("%s is closed", (_, d, expected) => {
  expect(bridges(d)).toEqual(expected);
});

test.each([
  ["a cup", "M5 6v14h14V6"],
  ["a shallow arch", "M3 14q9-5 18 0"],
  ["a chevron", "M6 15l6-6 6 6"],
  ["a letter A", "M6 20l6-16 6 16M7.5 16h9"],
  ["a tick", "M4 12l5 5L20 6"],
  ["a ring with a gap", "M21 12a9 9 0 1 1-6-8.5"],
  ["a corner with no slash", "M9 3h12v12"],
  ["an arch that stands on a body", "M7 11V3h10v8M3 11h18v10H3z"],
  ["a shape beside an open stroke", "M8 3H3v18h18v-5M12 3v9h9"],
])("%s is left as it is", (_, d) => {
  expect(bridges(d)).toEqual([]);
});
