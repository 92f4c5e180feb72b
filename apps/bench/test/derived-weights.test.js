import { defineIcon } from "@iconlayer/react";
import { parseSvg } from "@iconlayer/svg";
import { launchBrowser } from "@iconlayer/test-kit";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { matchDesigners, overlap, overlaps, rasterise, SIZE } from "../dist/derive/rasterise.js";
import { drawnPairs, strokeIcons } from "../dist/derive/sets.js";

vi.setConfig({ testTimeout: 300_000, hookTimeout: 120_000 });

const { Lucide } = strokeIcons;
let browser;
let page;
beforeAll(async () => {
  browser = await launchBrowser();
  page = await browser.newPage();
});
afterAll(() => browser?.close());

const draw = async (props) => (await rasterise(page, [props]))[0];

/** The RGBA of the pixel at a point of the 24-unit grid. */
function pixel(image, [x, y]) {
  const start = (Math.floor((y * SIZE) / 24) * SIZE + Math.floor((x * SIZE) / 24)) * 4;
  return [...image.subarray(start, start + 4)];
}

test.each([
  ["Tabler", 1300, 80],
  ["Heroicons", 300, 29],
])("derived fills match what %s's designers drew", async (library, count, floor) => {
  expect(drawnPairs[library].length).toBeGreaterThan(count);
  const share = await matchDesigners(page, drawnPairs[library], { weight: "fill" });
  expect(share).toBeGreaterThanOrEqual(floor);
});

test.each(Object.keys(strokeIcons))("no %s icon is the same active as at rest", async (library) => {
  const icons = Object.entries(strokeIcons[library]);
  const scores = await overlaps(
    page,
    icons,
    ([, icon]) => ({ icon }),
    ([, icon]) => ({ icon, variant: "active" }),
  );
  expect(scores.length).toBeGreaterThan(250);
  expect(icons.filter((_, index) => !(scores[index] < 0.99)).map(([name]) => name)).toEqual([]);
});

describe("fill", () => {
  // Points that are empty in the outline and must be solid, then points that must be clear.
  // prettier-ignore
  test.each([
    ["CircleCheck", "a detail is cut out", [[12, 5]], [[11, 14]]],
    ["Camera", "a body in a body is a hole", [[5, 17]], [[12, 13]]],
    ["Target", "and a body in that hole shows", [[12, 4]], [[12, 6]]],
    ["Trash", "another stroke closes the body", [[12, 19.5]], [[10, 14]]],
    ["User", "shoulders are a body", [[12, 19], [12, 7]], [[12, 13]]],
    ["ShoppingCart", "so is a basket", [[13, 11]], [[3, 12]]],
    ["CreditCard", "a line cuts right across", [[12, 15]], [[1.2, 9.2], [12, 10]]],
    ["Lock", "a handle stays open", [[12, 16]], [[12, 7]]],
    ["Headphones", "so does a band", [], [[12, 9]]],
    ["ExternalLink", "an arrow does not close a box", [], [[7, 14]]],
    ["BellOff", "nor does a slash", [], [[8.5, 13.5]]],
    ["Check", "a tick is no wedge", [], [[10, 11.5]]],
  ])("%s: %s", async (name, _, solid, clear) => {
    const image = await draw({ icon: Lucide[name], weight: "fill", color: "red" });
    for (const point of solid) expect(pixel(image, point)).toEqual([255, 0, 0, 255]);
    for (const point of clear) expect(pixel(image, point)[3]).toBe(0);
  });

  test("a translucent colour is as even on the outline as inside it", async () => {
    const image = await draw({ icon: Lucide.Square, weight: "fill", color: "rgb(0 0 0 / 0.4)" });
    for (const x of [2.5, 3.5, 12]) expect(pixel(image, [x, 12])[3]).toBe(102);
  });

  test("an instance keeps its mask when an earlier one is hidden", async () => {
    const active = { icon: Lucide.CircleCheck, weight: "fill" };
    const [shown] = await rasterise(page, [{ ...active, style: { display: "none" } }, active]);
    const ids = await page.$$eval("mask", (masks) => masks.map((mask) => mask.id));
    expect(new Set(ids).size).toBe(2);
    expect(overlap(shown, await draw(active))).toBe(1);
  });

  test("an icon with no body still changes under an explicit stroke width", async () => {
    const rest = { icon: Lucide.Check, strokeWidth: 3 };
    expect(overlap(await draw(rest), await draw({ ...rest, weight: "fill" }))).toBeLessThan(0.8);
  });

  test("a design tool's export, on another grid, fills as the library's icon does", async () => {
    const stroke = 'stroke="#1E1E1E" stroke-width="20" stroke-linecap="round"';
    const icon = parseSvg(`<svg viewBox="-120 -120 240 240" fill="none">
      <g clip-path="url(#frame)"><circle r="100" ${stroke}/><path d="M-40 0H40" ${stroke}/></g>
      <defs><clipPath id="frame"><rect x="-120" y="-120" width="240" height="240" fill="white"/></clipPath></defs>
    </svg>`);
    const [own, library] = await rasterise(page, [
      { icon, weight: "fill" },
      { icon: Lucide.CircleMinus, weight: "fill" },
    ]);
    expect(overlap(own, library)).toBeGreaterThan(0.99);
    expect(pixel(own, [12, 12])[3]).toBe(0);
  });

  test("a drawn fill is used as it is", async () => {
    const icon = defineIcon({ regular: Lucide.Circle, fill: Lucide.Star });
    expect(await draw({ icon, weight: "fill" })).toEqual(await draw({ icon: Lucide.Star }));
  });
});

describe("duotone", () => {
  const duotone = { weight: "duotone", color: "red" };

  test("the body is a fifth as strong as the outline", async () => {
    const image = await draw({ icon: Lucide.Square, ...duotone });
    expect(pixel(image, [3, 12])).toEqual([255, 0, 0, 255]);
    expect(pixel(image, [12, 12])).toEqual([255, 0, 0, 51]);
    expect(pixel(image, [0.5, 12])[3]).toBe(0);
  });

  test.each(["Square", "Check"])("%s obeys the secondary colour and opacity", async (name) => {
    const secondary = { secondaryColor: "blue", secondaryOpacity: 0.6 };
    const image = await draw({ icon: Lucide[name], ...duotone, ...secondary });
    expect(pixel(image, [10, 8])).toEqual([0, 0, 255, 153]);
  });
});

test("an explicit stroke width beats a derived one", async () => {
  const [regular, ...others] = await rasterise(
    page,
    ["regular", "thin", "light", "bold"].map((weight) => ({
      icon: Lucide.Bell,
      weight,
      strokeWidth: 1.25,
    })),
  );
  for (const other of others) expect(overlap(other, regular)).toBe(1);
});

test.each(["thin", "bold", "fill"])("a %s dot is solid", async (weight) => {
  expect(pixel(await draw({ icon: Lucide.Ellipsis, weight }), [12, 12])[3]).toBe(255);
});
