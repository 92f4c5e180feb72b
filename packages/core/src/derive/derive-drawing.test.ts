import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Drawing } from "../glyph.js";
import { deriveDrawing } from "./derive-drawing.js";
import { BOX, path, ROOT, svg } from "./fixtures/drawings.js";

const WEIGHTS = ["thin", "light", "bold", "fill", "duotone"] as const;
const LINE = { fill: "none", fillOpacity: 0 };

describe("a fill", () => {
  test("is a body that inherits `fill`, under lines that inherit `stroke`", () => {
    const own = { stroke: "navy", strokeLinecap: "round", id: "a" };
    const root = { ...ROOT, stroke: "none" };
    expect(deriveDrawing(["svg", root, path(BOX, own), path("M24 4v9", own)], "fill")).toEqual([
      "svg",
      { ...ROOT, fill: "navy", stroke: "navy" },
      ["path", { stroke: "none", fillRule: "evenodd", d: BOX }],
      ["path", { ...LINE, strokeLinecap: "round", d: `${BOX}M24 4v9` }],
    ]);
  });

  test("keeps a solid shape beside the body solid", () => {
    const dot = path("M22 1h1v1h-1z", { fill: "currentColor", stroke: "none" });
    expect(deriveDrawing(svg(path(BOX), dot), "fill")!.at(-1)).toEqual([
      "path",
      { stroke: "none", d: dot[1].d },
    ]);
  });

  test("with no body is bold, at an explicit width too, and takes no `fill`", () => {
    const tick = path("M4 12l5 5L20 6");
    expect(deriveDrawing(svg(tick), "fill")).toEqual([
      "svg",
      { ...ROOT, strokeWidth: 3, strokeScale: 1.5 },
      ["g", LINE, tick],
    ]);
  });

  test.each<[string, Drawing]>([
    ["a transform", path("M8 12h8", { transform: "rotate(45)" })],
    ["an inline style", path("M8 12h8", { style: { stroke: "red" } })],
    ["a style sheet", ["style", {}, "path{stroke:red}"]],
    ["a second colour", path("M8 12h8", { stroke: "red" })],
    ["dashes", path("M8 12h8", { strokeDasharray: "1 2" })],
    ["a clip that hides a part", ["clipPath", {}, ["circle", { cx: 12, cy: 12, r: 12 }]]],
    ["text", ["text", {}, "1"]],
    ["a reference", ["use", { href: "#a" }]],
  ])("of a drawing with %s is bold, and loses nothing", (_, child) => {
    const [, root, ...children] = deriveDrawing(svg(path(BOX), child), "fill")!;
    expect(root).toMatchObject({ strokeWidth: 3, strokeScale: 1.5 });
    expect(children).toEqual([path(BOX), child]);
  });
});

test.each([
  ["path", BOX],
  ["rect", "M4 12l5 5L20 6"],
])("duotone puts a %s under the untouched outline", (tag, d) => {
  const [, root, layer, ...outline] = deriveDrawing(svg(path(d)), "duotone")!;
  expect([root, outline]).toEqual([ROOT, [path(d)]]);
  expect(layer![2]).toMatchObject([tag, { fill: "currentColor", stroke: "none" }]);
});

test("nothing is derived from a solid icon", () => {
  for (const weight of WEIGHTS) {
    expect(deriveDrawing(["svg", { fill: "currentColor" }, path(BOX)], weight)).toBeUndefined();
  }
});

test("the regular drawing is not changed", () => {
  const drawing = svg(path(BOX), path("M3 9h18"));
  const before = JSON.stringify(drawing);
  for (const weight of WEIGHTS) deriveDrawing(drawing, weight);
  expect(JSON.stringify(drawing)).toBe(before);
});

describe("a bad drawing neither throws nor gives bad numbers", { timeout: 60_000 }, () => {
  function expectSound(drawing: Drawing): void {
    for (const weight of WEIGHTS) {
      const text = JSON.stringify(deriveDrawing(drawing, weight) ?? []);
      expect(text).not.toMatch(/NaN|Infinity|undefined|null/);
    }
  }

  const boxIn = (root: object): Drawing => ["svg", { ...ROOT, ...root }, path(BOX)];
  const nested = Array.from({ length: 50_000 }).reduce<Drawing>(
    (inner) => ["g", {}, inner],
    path(BOX),
  );
  const lattice = Array.from({ length: 20 }, (_, at) => `M2 ${at + 2}h20M${at + 2} 2v20`).join("");

  test.each<[string, Drawing]>([
    ["missing numbers", svg(path(BOX), path("M5 5C1"), path("h"), ["circle", { r: "50%" }])],
    ["huge numbers", svg(path(BOX), path("M0 0L1e999 1e308a1e200 1e-200 0 1 1 5 5"))],
    ["thousands of long lines", svg(path(`M0 0h${"99-99 ".repeat(4000)}`))],
    ["a hundred long lines", svg(path(`M0 0h${"99-99 ".repeat(50)}`))],
    ["hundreds of ends in one place", svg(path(BOX + "M9 9h1".repeat(200)))],
    ["hundreds of areas", svg(path(lattice, { strokeWidth: 0.2 }))],
    ["groups without end", svg(nested)],
    ["a huge width", boxIn({ strokeWidth: 1e9 })],
    ["a negative width", boxIn({ strokeWidth: -2 })],
    ["a tiny width", boxIn({ strokeWidth: 1e-9 })],
    ["an empty viewBox", boxIn({ viewBox: "0 0 0 0" })],
    ["a negative viewBox", boxIn({ viewBox: "0 0 -24 -24" })],
    ["a viewBox of words", boxIn({ viewBox: "none" })],
    ["a huge viewBox", boxIn({ viewBox: "0 0 1e999 1e999" })],
  ])("%s", (_, drawing) => expectSound(drawing));

  test("scribbles", () => {
    const numbers = fc.array(fc.integer({ min: 1, max: 23 }), { minLength: 6, maxLength: 6 });
    const segment = fc.tuple(fc.constantFrom(..."MLC"), numbers, fc.constantFrom("", "z"));
    const scribble = fc
      .array(segment, { maxLength: 5 })
      .map((all) => all.map(([name, list, end]) => name + list.join(" ") + end).join(""));
    fc.assert(
      fc.property(scribble, (d) => expectSound(svg(path(`M12 12${d}`)))),
      { seed: 1, numRuns: 40 },
    );
  });
});
