import { expect, test } from "vitest";
import { BOX, bodyOf } from "../fixtures/drawings.js";
import { planCuts, type Cut } from "./plan-cuts.js";

function kindOf({ rear, partsRim }: Cut): string {
  if (rear) return "gap";
  return partsRim ? "across" : "inside";
}

test.each([
  ["a rim", BOX, []],
  ["a peg", `${BOX}M8 1v4`, []],
  ["a handle", "M3 11h18v10H3zM7 11V3h10v8", []],
  ["a detail", `${BOX}M8 12h8`, ["inside"]],
  ["a line from rim to rim", `${BOX}M3 12h18`, ["across"]],
  ["a fine mesh", `${BOX}M6 3v18M18 3v18M3 6h18M3 18h18`, ["inside"]],
  ["a sheet over another", "M8 8h13v13H8zM16 8V3H3v13h5", ["gap"]],
  ["a lid over a detail", "M2 3h20v5H2zM4 8v13h16V8M10 12h4", ["across", "inside"]],
])("%s", (_, d, expected) => {
  expect([...new Set(planCuts(bodyOf(d)).map(kindOf))]).toEqual(expected);
});
