import { defineIcon } from "@iconlayer/react";
import { parseSvg, toSvg } from "@iconlayer/svg";
import * as Lucide from "lucide-react";
import { describe, expect, test } from "vitest";
import { difference, draw, markup, rasterise } from "./support.js";

const RED = [255, 0, 0, 255];

describe("fill", () => {
  // Points that are empty in the outline and must be solid, then points that must be clear.
  // prettier-ignore
  test.each([
    ["CircleCheck", "a detail is cut out", [[12, 5]], [[11, 14]]],
    ["Camera", "a lens is a hole", [[5, 17]], [[12, 13]]],
    ["Target", "a ring round a detail is only cut", [[12, 4]], [[12, 6]]],
    ["Trash", "another stroke closes the body", [[12, 19.5]], [[10, 14]]],
    ["User", "shoulders are a body", [[12, 19], [12, 7]], [[12, 13]]],
    ["ShoppingCart", "so is a basket", [[13, 11]], [[3, 12]]],
    ["CreditCard", "a line cuts right across", [[12, 15]], [[1.2, 9.2], [12, 10]]],
    ["Lock", "a handle stays open", [[12, 16]], [[12, 7]]],
    ["Trophy", "so do two", [[12, 7]], [[4.2, 6], [19.6, 6]]],
    ["Headphones", "and a band", [], [[12, 9]]],
    ["ExternalLink", "an arrow does not close a box", [], [[7, 14]]],
    ["BellOff", "a slash leaves a gap in one", [[8.5, 13.5]], [[13, 10]]],
    ["Check", "a tick is no wedge", [], [[10, 11.5]]],
    ["FolderOpen", "one line winds round the body", [[6, 7], [13, 15]], [[13, 10]]],
    ["Wallet", "and round a flap", [[9, 15]], [[10, 5]]],
    ["Book", "and round pages", [[12, 9]], [[12, 17]]],
    ["Newspaper", "and round a fold", [[20, 12]], [[4, 15], [14, 14]]],
    ["Coffee", "and round an ear", [[10, 14]], [[19, 12]]],
    ["Briefcase", "straps do not fill the handle", [[5, 13], [12, 13]], [[12, 4], [8, 13]]],
    ["Printer", "a gap parts it from its paper", [[4, 12], [12, 18]], [[12, 12.2], [12, 5]]],
    ["Clipboard", "and a board from its clip", [[12, 15], [12, 4]], [[12, 7.5]]],
    ["Building2", "wings stay apart", [[12, 5]], [[4, 16], [20, 14], [12, 8]]],
    ["Archive", "box and lid are both solid", [[12, 5], [12, 17]], [[12, 8], [12, 12]]],
    ["Gift", "a ribbon parts the box", [[8, 17], [16, 17], [7, 9]], [[12, 17]]],
    ["Store", "a door is a hole", [[12, 6], [6, 17]], [[12, 18]]],
    ["Truck", "load and cab are both solid", [[8, 9], [18, 12]], [[7, 14.2]]],
    ["ChartPie", "the rest runs behind the slice", [[7, 15], [16, 8]], [[10.2, 7]]],
  ])("%s: %s", (name, _, solid, clear) => {
    const picture = draw({ icon: Lucide[name], weight: "fill", color: "red" });
    for (const point of solid) expect(picture.at(...point), `${point}`).toEqual(RED);
    for (const point of clear) expect(picture.at(...point)[3], `${point}`).toBe(0);
  });

  test.each([16, 256])("edges are as smooth at %i px as those of exact shapes", (size) => {
    const exact = rasterise(
      `<svg viewBox="0 0 24 24" fill="none" stroke-width="2" stroke-linecap="round">
        <mask id="a"><circle cx="12" cy="12" r="11" fill="#fff"/>
          <path d="M8 14s1.5 2 4 2 4-2 4-2M8.3 7.1l7.2 2.6" stroke="#000"/></mask>
        <rect width="24" height="24" fill="#000" mask="url(#a)"/></svg>`,
      size,
    );
    const Face = Lucide.createLucideIcon("face", [
      ["circle", { key: 1, cx: 12, cy: 12, r: 10 }],
      ["path", { key: 2, d: "M8 14s1.5 2 4 2 4-2 4-2M8.3 7.1l7.2 2.6" }],
    ]);
    // No edge is out by half a pixel.
    expect(difference(draw({ icon: Face, weight: "fill", size }), exact)).toBeLessThan(128);
  });

  test.each([0.75, 1, 3])(
    "a stroke width of %d changes the lines, and opens no seam",
    (strokeWidth) => {
      const props = { icon: Lucide.Bell, weight: "fill", size: 192 };
      const picture = draw({ ...props, strokeWidth });
      expect(Math.sign(picture.ink - draw(props).ink)).toBe(Math.sign(strokeWidth - 2));
      const row = [...picture.alphas.subarray(192 * 96, 192 * 97)];
      const inside = row.slice(row.indexOf(255), row.lastIndexOf(255));
      expect(new Set(inside)).toEqual(new Set([255]));
    },
  );

  test("an icon with no body still changes under an explicit stroke width", () => {
    const rest = { icon: Lucide.Check, strokeWidth: 3 };
    expect(draw({ ...rest, weight: "fill" }).ink / draw(rest).ink).toBeGreaterThan(1.4);
  });

  test("`opacity` is as even on the outline as inside it", () => {
    const picture = draw({ icon: Lucide.Square, weight: "fill", opacity: 0.4 });
    for (const x of [2.5, 3.5, 12]) expect(picture.at(x, 12)[3]).toBe(102);
  });

  test("a design tool's export, on another grid, fills as the library's icon does", () => {
    const stroke = 'stroke="#1E1E1E" stroke-width="20" stroke-linecap="round"';
    const icon = parseSvg(`<svg viewBox="-120 -120 240 240" fill="none">
      <g clip-path="url(#frame)"><circle r="100" ${stroke}/><path d="M-40 0H40" ${stroke}/></g>
      <defs><clipPath id="frame"><rect x="-120" y="-120" width="240" height="240" fill="white"/></clipPath></defs>
    </svg>`);
    const own = draw({ icon, weight: "fill" });
    expect(difference(own, draw({ icon: Lucide.CircleMinus, weight: "fill" }))).toBeLessThan(64);
    expect(own.at(12, 12)[3]).toBe(0);
    expect(markup({ icon, weight: "fill" })).not.toMatch(/clip|id=/);
  });

  test("`toSvg` draws the same", () => {
    const file = rasterise(toSvg(defineIcon(Lucide.House), { weight: "fill", size: 48 }), 48);
    expect(difference(file, draw({ icon: Lucide.House, weight: "fill" }))).toBe(0);
  });

  test("a drawn fill is used as it is", () => {
    const icon = defineIcon({ regular: Lucide.Circle, fill: Lucide.Star });
    expect(difference(draw({ icon, weight: "fill" }), draw({ icon: Lucide.Star }))).toBe(0);
  });
});

test.each(["thin", "light", "bold"])("an explicit stroke width beats that of %s", (weight) => {
  const props = { icon: Lucide.Bell, strokeWidth: 1.25 };
  expect(difference(draw({ ...props, weight }), draw(props))).toBe(0);
});

test("bold is not clipped where the regular strokes touch the edge", () => {
  const icon = Lucide.createLucideIcon("ring", [["circle", { key: 1, cx: 12, cy: 12, r: 11 }]]);
  const wholeRing = 2 * Math.PI * 11 * 3 * (24 / 25) ** 2;
  const { ink } = draw({ icon, weight: "bold", size: 192 });
  expect(Math.abs(ink / wholeRing - 1)).toBeLessThan(0.01);
});
