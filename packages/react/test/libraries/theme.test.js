// Size, colour, label and variants reach every library's icons, in a minified build.
import { bundle, launchBrowser, readPng } from "@iconlayer/test-kit";
import { afterAll, beforeAll, expect, test } from "vitest";

const CRIMSON = "rgb(220, 20, 60)";
const STYLES = `p { display: inline-block; width: 300px; margin: 4px; font-size: 10px }
  .size-4 { width: 16px; height: 16px } .text-blue { color: blue } * { animation: none !important }`;

let browser, page;
const problems = [];

beforeAll(async () => {
  const code = await bundle('import { show } from "./page.jsx"; window.show = show;', {
    resolveDir: import.meta.dirname,
  });
  browser = await launchBrowser();
  page = await browser.newPage();
  page.on("pageerror", (error) => problems.push(error));
  await page.setContent(`<style>${STYLES}</style><div id="root"></div>`);
  await page.addScriptTag({ content: `{${code}}` });
});
afterAll(() => browser?.close());

const show = (cells, theme) => page.evaluate((args) => window.show(...args), [cells, theme]);

/** What is seen of each row's first icon, by name. */
const measure = () =>
  page.$$eval("p", (rows) =>
    rows.map((row) => {
      const { width, height } = row.querySelector("svg").getBoundingClientRect();
      const { fill, stroke } = getComputedStyle(row.querySelector("path, circle"));
      const label = row.querySelector('[role="img"]')?.ariaLabel;
      return [row.dataset.name, { width, height, ink: fill === "none" ? stroke : fill, label }];
    }),
  );

async function expectAll(seen) {
  const rows = await measure();
  expect(rows.length).toBeGreaterThan(20);
  expect(Object.fromEntries(rows)).toMatchObject(
    Object.fromEntries(rows.map(([name]) => [name, seen])),
  );
  expect(problems).toEqual([]);
}

test("props reach every icon", async () => {
  await show([{ size: 40, color: "crimson", label: "Like" }]);
  await expectAll({ width: 40, height: 40, ink: CRIMSON, label: "Like" });
});

test("a provider's tokens reach every icon", async () => {
  await show([{}], { size: "xl", color: "brand", colors: { brand: "crimson" } });
  await expectAll({ width: 32, height: 32, ink: CRIMSON });
});

test.each([
  ["3em", 30],
  ["2.5rem", 40],
  ["calc(2em + 2px)", 22],
  ["28", 28],
])("a size of %s is %i px", async (size, pixels) => {
  await show([{ size }]);
  await expectAll({ width: pixels, height: pixels });
});

test("a utility class beats the theme on an icon that is rendered as a component", async () => {
  await show([{ className: "size-4 text-blue" }], { size: 40, color: "crimson" });
  expect(Object.fromEntries(await measure())["Fluent 24"]).toMatchObject({
    width: 16,
    ink: "rgb(0, 0, 255)",
  });
});

test.each(["Feather", "Hugeicons", "Iconoir", "Iconsax", "Iconsax fork"])(
  "%s has more ink with each heavier variant",
  async (name) => {
    const variants = ["inactive", "default", "emphasis", "active"];
    await show(variants.map((variant) => ({ variant, size: 40 })));
    const ink = [];
    for (const svg of await page.$$(`[data-name="${name}"] > svg`)) {
      ink.push(readPng(await svg.screenshot()).data.reduce((sum, value) => sum + 255 - value, 0));
    }
    expect(new Set(ink).size).toBe(variants.length);
    expect(ink).toEqual(ink.toSorted((a, b) => a - b));
  },
);
