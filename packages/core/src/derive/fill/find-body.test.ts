import { expect, test } from "vitest";
import { BOX, bodyOf } from "../fixtures/drawings.js";

test.each([
  ["a box with a lens", `${BOX}M9 9h6v6H9z`, 1, 1],
  ["a cup whose lid only its caps touch", "M5 7v13h14V7M3 5h18", 1, 0],
  ["a head and shoulders", "M8 3h8v7H8zM5 21v-7h14v7", 2, 0],
])("%s has %i painted and %i cut out", (_, d, areas, holes) => {
  expect(bodyOf(d).areas).toHaveLength(areas);
  expect(bodyOf(d).holes).toHaveLength(holes);
});

test.each([
  ["a line drawn there and back", "M12 3v18V3"],
  ["dots", "M4 11h2v2H4zM18 11h2v2h-2z"],
  ["a box that leaves the viewBox", "M3 3h30v18H3z"],
  ["thousands of points", "M4 4h16v9H4z".repeat(60)],
])("%s has no body", (_, d) => {
  expect(bodyOf(d)).toBeUndefined();
});
