import { expect, test } from "vitest";
import { BOX, bodyOf } from "../fixtures/drawings.js";
import { areaAt } from "./find-areas.js";
import { judgeArea } from "./judge-area.js";

// Each is about the area that holds the point 12, 8.
test.each([
  ["a box", "body", BOX],
  ["a box under a lid", "body", "M2 2h20v3H2zM4 5v16h16V5"],
  ["the strip above a line", "body", `${BOX}M3 11h18`],
  ["a large frame in a frame", "body", `${BOX}M6 6h12v12H6z`],
  ["a small ring with a dot in it", "body", `${BOX}M9 7h6v6H9zM12 11h.1`],
  ["the loop of a letter", "body", `${BOX}M10 17V6h5v5h-5`],
  ["the middle of an O", "body", `${BOX}M10 6h4v10h-4z`],
  ["a lens", "hole", `${BOX}M9 9a3 3 0 0 1 6 0a3 3 0 0 1-6 0`],
  ["a door", "hole", `${BOX}M9 3v9h6V3`],
  ["a sliver behind a box", "handle", "M3 9h18v12H3zM3 9V7h18v2"],
  ["a shackle", "handle", "M3 11h18v10H3zM7 11V3h10v8"],
  ["a small ear, level with the top", "handle", "M1 6h9v16H1zM10 6h5v4h-5"],
])("%s is a %s", (_, role, d) => {
  const body = bodyOf(d);
  expect(judgeArea(body, areaAt(body, { x: 12, y: 8 })!)).toBe(role);
});
