import { expect, test } from "vitest";
import { BOX, CELL, strokesOf } from "../fixtures/drawings.js";
import { findJoints } from "./find-joints.js";

const joints = (d: string): string[] =>
  findJoints(strokesOf(d), CELL).map((ends) => ends.map(({ x, y }) => `${x},${y}`).join(" "));

test.each([
  ["an end whose cap touches a line", `${BOX}M5 12h7`, ["5,12 3,12"]],
  ["a stroke that nearly closes", "M5 3h16v18H3V3", ["5,3 3,3", "3,3 5,3"]],
  ["an end with daylight round it", `${BOX}M6 12h7`, []],
  ["a short line alone", "M5 12h3", []],
])("%s", (_, d, expected) => {
  expect(joints(d)).toEqual(expected);
});
