import { readFileSync } from "node:fs";
import { defineIcon, Icon, IconProvider } from "@iconlayer/react";
import { countDifferentPixels, launchBrowser } from "@iconlayer/test-kit";
import { createElement as h } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { afterAll, beforeAll, expect, test } from "vitest";

const sheet = readFileSync(new URL("../styles.css", import.meta.url), "utf8");
const Left = defineIcon(h("rect", { width: 8, height: 24 }), { directional: true });
const left = (props) => h(Icon, { icon: Left, size: 24, ...props });

let browser;
let page;
beforeAll(async () => (page = await (browser = await launchBrowser()).newPage()));
afterAll(() => browser.close());

const show = (tree, css = sheet) =>
  page.setContent(`<!doctype html><style>${css}</style>${renderToStaticMarkup(tree)}`);
const computed = (property) =>
  page.$eval("svg", (svg, name) => getComputedStyle(svg)[name], property);

test("an icon does not shrink in a flex row", async () => {
  const row = h("p", { style: { display: "flex", width: 50 } }, left(), "W".repeat(40));
  await show(row, "");
  expect(await computed("width")).not.toBe("24px");
  await show(row);
  expect(await computed("width")).toBe("24px");
});

test("an icon sits on the text, and even an earlier type selector overrides that", async () => {
  await show(left());
  expect(await computed("verticalAlign")).toBe("-2px");
  await show(left(), `svg{vertical-align:top}${sheet}`);
  expect(await computed("verticalAlign")).toBe("top");
});

test("in forced colours an icon takes its text's colour", async () => {
  await page.emulateMedia({ forcedColors: "active", colorScheme: "dark" });
  await show(left({ color: "black" }), "");
  expect(await computed("fill")).toBe("rgb(0, 0, 0)");
  await show(left({ color: "black" }));
  expect(await computed("fill")).toBe("rgb(255, 255, 255)");
  await page.emulateMedia({ forcedColors: "none", colorScheme: "light" });
});

const rtl = (child) => h("div", { dir: "rtl" }, child);

test.each([
  ["the page's rtl", rtl(left()), true],
  ["ltr inside rtl", rtl(h("div", { dir: "ltr" }, left())), false],
  ["rtl and mirrored", rtl(left({ mirrored: true })), false],
  ["mirrored alone", left({ mirrored: true }), true],
  ["rtl on the page and the provider", rtl(h(IconProvider, { dir: "rtl" }, left())), true],
  ["a provider's ltr on an rtl page", rtl(h(IconProvider, { dir: "ltr" }, left())), false],
  [
    "an icon that is not directional",
    rtl(left({ icon: defineIcon(Left, { directional: false }) })),
    false,
  ],
])("flipping under %s", async (_name, tree, flipped) => {
  await show(tree);
  const side = await page.$eval(
    "svg",
    (svg) => svg.querySelector("rect").getBoundingClientRect().x - svg.getBoundingClientRect().x,
  );
  expect(side).toBe(flipped ? 16 : 0);
});

test("hiding one copy of an icon with a gradient leaves the other drawn", async () => {
  const Shaded = () =>
    h(
      "svg",
      { viewBox: "0 0 1 1" },
      h("linearGradient", { id: "a" }, h("stop", { stopColor: "red" })),
      h("rect", { width: 1, height: 1, fill: "url(#a)" }),
    );
  const shot = async (...children) => (await show(h("div", null, ...children)), page.screenshot());
  const afterHidden = (element) => shot(h("div", { hidden: true }, element), element);
  const icon = h(Icon, { icon: Shaded, size: 24 });
  expect(countDifferentPixels(await afterHidden(icon), await shot(icon))).toBe(0);
  expect(countDifferentPixels(await afterHidden(h(Shaded)), await shot(h(Shaded)))).toBeGreaterThan(
    0,
  );
});
