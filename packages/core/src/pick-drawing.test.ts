import { expect, test } from "vitest";
import type { Drawing, Glyph } from "./glyph.js";
import { pickDrawing } from "./pick-drawing.js";
import type { IconWeight } from "./weights.js";

const shape: Drawing = ["path", { d: "M3 3h18v18H3z" }];
const stroked = (): Drawing => ["svg", { fill: "none", stroke: "currentColor" }, shape];
const solid = (): Drawing => ["svg", { fill: "currentColor" }, shape];

test("a drawn weight beats a derived one", () => {
  const fill = solid();
  expect(pickDrawing({ iconlayer: 1, weights: { regular: stroked(), fill } }, "fill")).toBe(fill);
});

test("a derived weight beats a drawn neighbour, unless derivation is off", () => {
  const glyph: Glyph = { iconlayer: 1, weights: { regular: stroked(), bold: stroked() } };
  expect(pickDrawing(glyph, "fill")![1].fill).toBe("currentColor");
  expect(pickDrawing({ ...glyph, derive: false }, "fill")).toBe(glyph.weights.bold);
});

test.each([stroked, solid])("a drawing is read once for each weight (%#)", (make) => {
  let reads = 0;
  const regular = new Proxy(make(), {
    get: (target, key) => (reads++, Reflect.get(target, key) as unknown),
  });
  const first = pickDrawing({ iconlayer: 1, weights: { regular } }, "fill");
  expect(reads).toBeGreaterThan(0);
  reads = 0;
  const second = pickDrawing({ iconlayer: 1, weights: { regular } }, "fill");
  expect(reads).toBe(0);
  expect(second).toBe(first);
});

// The table in docs/derived-weights.md.
test.each<IconWeight[]>([
  ["thin", "light", "regular", "bold", "fill", "duotone"],
  ["light", "thin", "regular", "bold", "fill", "duotone"],
  ["regular", "bold", "light", "fill", "thin", "duotone"],
  ["bold", "regular", "light", "fill", "thin", "duotone"],
  ["fill", "bold", "regular", "light", "thin", "duotone"],
  ["duotone", "regular", "bold", "light", "fill", "thin"],
])("a solid icon's %s falls back in order", (...order) => {
  for (const [index, nearest] of order.entries()) {
    const weights = Object.fromEntries(order.slice(index).map((weight) => [weight, solid()]));
    expect(pickDrawing({ iconlayer: 1, weights }, order[0]!)).toBe(weights[nearest]);
  }
});
