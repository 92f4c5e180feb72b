import { expect, test } from "vitest";
import { BOX, bodyOf } from "../fixtures/drawings.js";
import { areaAt } from "./find-areas.js";
import { isInFront } from "./is-in-front.js";

test.each([
  ["a closed sheet over an open one", "M8 8h13v13H8zM16 8V3H3v13h5", [true, false]],
  ["the same in pieces", "M8 8h13v13M21 21H8V8M16 8V3H3v13h5", [true, false]],
  ["two halves of a box", `${BOX}M3 12h18`, [false, false]],
])("%s", (_, d, expected) => {
  const body = bodyOf(d);
  const lower = areaAt(body, { x: 18, y: 18 })!;
  const upper = areaAt(body, { x: 5, y: 5 })!;
  expect([isInFront(body, lower, upper, 2), isInFront(body, upper, lower, 2)]).toEqual(expected);
});
