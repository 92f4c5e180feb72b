import { expect, test } from "vitest";
import type { Drawing } from "../glyph.js";
import { deriveDrawing } from "./derive-drawing.js";
import { BOX, path, ROOT, svg } from "./fixtures/drawings.js";

test.each([
  ["thin", 1],
  ["light", 1.5],
  ["bold", 3],
] as const)("%s scales every width, and nothing else", (weight, width) => {
  const solid = path("M0 0h1v1z", { strokeWidth: 0 });
  expect(deriveDrawing(svg(path(BOX), ["g", { strokeWidth: "4px" }, solid]), weight)).toEqual([
    "svg",
    { ...ROOT, strokeWidth: width },
    path(BOX),
    ["g", { strokeWidth: width * 2 }, solid],
  ]);
});

test("a stroke with no width is one unit wide", () => {
  const drawing: Drawing = ["svg", { fill: "none" }, path("M0 0h9", { stroke: "red" })];
  expect(deriveDrawing(drawing, "bold")![1].strokeWidth).toBe(1.5);
});

test("a width that is not a number is left alone", () => {
  const drawing = svg(path("M0 0h9", { strokeWidth: "var(--width)" }));
  expect(deriveDrawing(drawing, "bold")![2]).toEqual(drawing[2]);
});

test.each([
  ["that has room", "M2 2h20", "0 0 24 24"],
  ["that touches the edge", "M1 12h10", "-0.5 -0.5 25 25"],
  ["whose curve touches the edge", "M4 12a8 11 0 0 0 16 0", "-0.5 -0.5 25 25"],
  ["that runs out of the box on purpose", "M-9 12h20", "-0.5 -0.5 25 25"],
])("the viewBox of a bold stroke %s", (_, d, viewBox) => {
  const sides = (text: unknown): number[] => String(text).split(" ").map(Number);
  expect(sides(deriveDrawing(svg(path(d)), "bold")![1].viewBox)).toEqual(
    sides(viewBox).map((side) => expect.closeTo(side, 1)),
  );
  expect(deriveDrawing(svg(path(d)), "thin")![1].viewBox).toBe(ROOT.viewBox);
});

test.each<[string, Drawing, boolean]>([
  ["a tiny circle", ["circle", { cx: 12, cy: 12, r: 1 }], true],
  ["a tiny ring in a path", path("M2 2h9m0 10a1 1 0 1 0 2 0a1 1 0 1 0-2 0"), true],
  ["a ring with a hole", ["circle", { cx: 12, cy: 12, r: 2 }], false],
  ["a small hook", path("M11 12a1 1 0 0 0 2 0"), false],
  ["a zero-length line", path("M12 12h.01"), false],
])("%s is plugged: %s", (_, shape, isDot) => {
  for (const weight of ["thin", "bold"] as const) {
    const plugs = deriveDrawing(svg(shape), weight)!.slice(3);
    expect(plugs).toMatchObject(isDot ? [["path", { d: "M11 12H13M12 11V13" }]] : []);
  }
});
