import { describe, expect, test } from "vitest";
import { SCOPE, type Attributes, type Drawing, type DrawingChild } from "../glyph.js";
import { deriveDrawing } from "./derive-drawing.js";

const ROOT = { viewBox: "0 0 24 24", fill: "none", stroke: "currentColor", strokeWidth: 2 };
const svg = (...children: DrawingChild[]): Drawing => ["svg", ROOT, ...children];
const path = (d: string, more?: Attributes): Drawing => ["path", { d, ...more }];
const BOX = path("M3 3h18v18H3z");

/** What the fill does with each piece, longest first; or "bold" if it found no body. */
function roles(drawing: Drawing): string[] | "bold" {
  const [tag, , ...layers] = deriveDrawing(drawing, "fill")![2] as Drawing;
  if (tag !== "mask") return "bold";
  return (layers as Drawing[]).map(([, { fill, stroke }]) =>
    fill === "none"
      ? ({ "#fff": "line", "#000": "cut" }[stroke as string] ?? "unseen")
      : { "#fff": "body", "#000": "hole" }[fill as string]!,
  );
}

describe("stroke weights", () => {
  test.each([
    ["thin", 1],
    ["light", 1.5],
    ["bold", 3],
  ] as const)("%s scales every width, and nothing else", (weight, width) => {
    const solid = path("M0 0h1v1z", { strokeWidth: 0 });
    const drawing = svg(BOX, ["g", { strokeWidth: "4px" }, solid]);
    expect(deriveDrawing(drawing, weight)).toMatchObject([
      "svg",
      { ...ROOT, strokeWidth: width },
      BOX,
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
});

describe("bodies", () => {
  test.each<Drawing>([
    ["circle", { cx: "12", cy: "12", r: "9" }],
    ["ellipse", { cx: 12, cy: 12, rx: 10, ry: 6 }],
    ["rect", { x: "3", y: "3", width: "18", height: "18", rx: "2" }],
    ["rect", { width: 20, height: 20 }],
    ["polygon", { points: "2,2 22,12 2,22" }],
    ["polyline", { points: "3 3 21 3 21 21 3 21 3 4" }],
  ])("a %s holds a detail, but not a line beside it", (tag, attributes) => {
    const beside: Drawing = ["line", { x1: 23, x2: 23, y2: 5 }];
    expect(roles(svg(path("M8 12h8"), beside, [tag, attributes]))).toEqual(["body", "cut", "line"]);
  });

  test.each<[string, DrawingChild[], string[] | "bold"]>([
    ["nested bodies", [BOX, path("M7 7h10v10H7zM12 12h.1")], ["body", "hole", "line"]],
    ["relative subpaths", [path("m3 3h18v18h-18zm5 9h8")], ["body", "cut"]],
    ["a solid detail", [BOX, path("M9 9h6v6z", { fill: "currentColor" })], ["body", "hole"]],
    ["a cup under a lid", [path("M5 6v14h14V6M3 6h18")], ["body", "line"]],
    ["a cup alone", [path("M5 6v14h14V6")], "bold"],
    ["an arch", [path("M5 20V6h14v14")], ["body"]],
    ["a shallow arch", [path("M3 14q9-5 18 0")], "bold"],
    ["a handle", [path("M3 11h18v10H3zM7 11V3h10v8")], ["body", "line"]],
    ["a shape that a slash closes", [path("M5 5v14h14M2 2l20 20")], "bold"],
    ["a line drawn there and back", [path("M12 3v18V3")], "bold"],
    ["dots", [path("M4 11h2v2H4zM18 11h2v2h-2z")], "bold"],
    ["an unpainted frame", [path("M0 0h24v24H0z", { stroke: "none" }), BOX], ["unseen", "body"]],
    ["groups and white space", [" ", ["g", {}, "\n", ["g", {}, BOX]]], ["body"]],
  ])("%s", (_, children, expected) => {
    expect(roles(svg(...children))).toEqual(expected);
  });

  test("a dot is not closed, which would lose its caps", () => {
    const mask = deriveDrawing(svg(BOX, path("M12 12h.01")), "fill")![2] as Drawing;
    expect((mask[3] as Drawing)[1].d).toMatch(/M12 12h.01$/);
  });

  test.each<[string, Drawing]>([
    ["a transform", path("M8 12h8", { transform: "rotate(45)" })],
    ["an inline style", path("M8 12h8", { style: { stroke: "red" } })],
    ["a style sheet", ["style", {}, "path{stroke:red}"]],
    ["a second colour", path("M8 12h8", { stroke: "red" })],
    ["text", ["text", {}, "1"]],
    ["a reference", ["use", { href: "#a" }]],
    ["thousands of samples", path("M4 4h16v1H4".repeat(60))],
  ])("a drawing with %s goes bold, and loses nothing", (_, child) => {
    const [, root, ...children] = deriveDrawing(svg(BOX, child), "fill")!;
    expect(root).toMatchObject({ strokeWidth: 3, strokeScale: 1.5 });
    expect(children).toEqual([BOX, child]);
  });
});

test("a fill keeps a fixed colour, and scopes its mask to the instance", () => {
  const [, , mask, cover] = deriveDrawing(["svg", { ...ROOT, stroke: "navy" }, BOX], "fill")!;
  expect(mask![1]).toEqual({ id: SCOPE });
  expect(cover![1]).toMatchObject({ fill: "navy", mask: `url(#${SCOPE})` });
});

test.each([
  ["path", BOX],
  ["rect", path("M4 12l5 5L20 6")],
])("duotone puts a %s under the untouched outline", (tag, child) => {
  const [, root, layer, ...outline] = deriveDrawing(svg(child), "duotone")!;
  expect([root, outline]).toEqual([ROOT, [child]]);
  expect(layer![2]).toMatchObject([tag, { fill: "currentColor", stroke: "none" }]);
});

test.each<[string, Drawing]>([
  ["a solid icon", ["svg", { fill: "currentColor" }, BOX]],
  ["one with a stroke of no width", ["svg", { stroke: "currentColor", strokeWidth: "0" }, BOX]],
  ["an empty one", svg()],
  ["an illustration", svg(path("M1 1h9v9z".repeat(4000)))],
])("nothing is derived from %s", (_, drawing) => {
  for (const weight of ["thin", "bold", "fill", "duotone"] as const) {
    expect(deriveDrawing(drawing, weight)).toBeUndefined();
  }
});

test("the regular drawing is not changed", () => {
  const drawing = svg(BOX, path("M3 9h18"));
  const before = JSON.stringify(drawing);
  for (const weight of ["bold", "fill", "duotone"] as const) deriveDrawing(drawing, weight);
  expect(JSON.stringify(drawing)).toBe(before);
});
