import { expect, test } from "vitest";
import { BOX, mapOf, strokesOf } from "../fixtures/drawings.js";
import { splitEdges } from "./split-edges.js";

/** What is to the left and right of each edge of a stroke that is drawn over a box. */
function sides(d: string): string[] {
  const map = mapOf(BOX + d);
  const name = (area: object): string => (area === map.outside ? "out" : "in");
  return splitEdges(map, strokesOf(d)[0]!).map(({ left, right }) => `${name(left)}|${name(right)}`);
}

test.each([
  ["the box itself", BOX, ["out|in"]],
  ["a detail", "M8 12h8", ["in|in"]],
  ["a dot of no length", "M12 12h0", ["in|in"]],
  ["a line that enters", "M0 12h12", ["out|out", "in|in"]],
  ["a slanting line from rim to rim", "M3 6l9 6 9-6", ["in|in"]],
])("%s", (_, d, expected) => {
  expect(sides(d)).toEqual(expected);
});

test("an area is given a detail inside it once", () => {
  const map = mapOf(BOX);
  const edges = splitEdges(map, strokesOf("M8 12h8")[0]!);
  expect(map.enclosed[0]!.edges).toEqual(edges);
});
