import { expect, test } from "vitest";
import type { Drawing } from "../glyph.js";
import { BOX, path, svg } from "./fixtures/drawings.js";
import { readOutline } from "./read-outline.js";

test("shapes come out of their groups with the paint that they inherit", () => {
  const group: Drawing = ["g", { strokeWidth: "4px", id: "a" }, "\n", ["g", {}, path(BOX)]];
  expect(readOutline(svg(" ", group))).toEqual({
    viewBox: { left: 0, top: 0, right: 24, bottom: 24 },
    shapes: [
      { d: BOX, width: 4, paint: { fill: "none", stroke: "currentColor", strokeWidth: "4px" } },
    ],
    ink: "currentColor",
    isPlain: true,
  });
});

test("an unpainted frame and a clip to it are left out", () => {
  const frame = path("M0 0h24v24H0z", { stroke: "none" });
  const outline = readOutline(svg(frame, ["defs", {}, ["clipPath", {}, frame]], path(BOX)));
  expect(outline).toMatchObject({ shapes: [{ d: BOX }], isPlain: true });
});

test.each<[string, Drawing]>([
  ["a solid icon", ["svg", { fill: "currentColor" }, path(BOX)]],
  ["one with a stroke of no width", ["svg", { stroke: "red", strokeWidth: "0" }, path(BOX)]],
  ["an empty one", svg()],
  ["an illustration", svg(path("M1 1h9v9z".repeat(4000)))],
  ["a thousand shapes", svg(...Array<Drawing>(1000).fill(path(BOX)))],
])("%s is no stroke icon", (_, drawing) => {
  expect(readOutline(drawing)).toBeUndefined();
});
