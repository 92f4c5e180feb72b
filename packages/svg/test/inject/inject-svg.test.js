import { countDifferentPixels } from "@iconlayer/test-kit";
import { expect, test } from "vitest";
import { active, eventually, gradient, STRICT_POLICY } from "../load/svg-server.js";
import { start } from "./start.js";

test("it carries over id, class, style, data attributes and alt, but no handler", async () => {
  const { page, inject, attributes } = await start(
    `<img id="a" class="x y" style="color: red; margin: 2px !important" data-track-id="7" tabindex="0"
      alt='A "b" <c>' title="Tip" width="40" height="30" src="/a.svg" onclick="fetch('/leak')">`,
  );
  expect(await inject("img")).toBe(1);
  const found = await attributes("#a");
  expect(found).toMatchObject({
    tag: "svg",
    class: "x y",
    style: "color: red; margin: 2px !important;",
    "data-track-id": "7",
    tabindex: "0",
    role: "img",
    "aria-label": 'A "b" <c>',
    width: "40",
    height: "30",
    viewBox: "0 0 24 24",
  });
  for (const name of ["onclick", "src", "alt", "aria-hidden"])
    expect(found).not.toHaveProperty(name);
  expect(await page.textContent("#a > title")).toBe("Tip");
  expect(await page.$eval("circle", (circle) => getComputedStyle(circle).fill)).toBe(
    "rgb(255, 0, 0)",
  );
});

test("an icon with no name is hidden from assistive technology, and `hidden` stays hidden", async () => {
  const { page, inject } = await start(
    `<img alt="" src="/a.svg"><i data-src="/a.svg"></i><i aria-label="Named" data-src="/a.svg"></i>
    <img hidden alt="Away" src="/a.svg">`,
  );
  expect(await inject("img, i")).toBe(4);
  expect(await page.locator("body").ariaSnapshot()).toBe('- img "Named"');
});

test("twenty elements make one request, and a second call skips them", async () => {
  const { page, server, inject } = await start(`<i data-src="/a.svg"></i>`.repeat(20));
  const twice = () => Promise.all([window.inject("[data-src]"), window.inject("[data-src]")]);
  expect(await page.evaluate(twice)).toEqual([20, 0]);
  expect(await inject("[data-src]")).toBe(0);
  expect(await page.locator("svg > circle").count()).toBe(20);
  expect(server.count("/a.svg")).toBe(1);
});

test("an empty element holds a box while it loads, and a known file draws before the call returns", async () => {
  const { page, server, inject, size, attributes, results } = await start(
    `<i id="a" class="x" aria-label="Dot" data-src="/a.svg"></i><i id="b" data-src="/a.svg"></i>`,
  );
  const release = server.hold("/a.svg");
  const count = inject("#a", { size: "xl" });
  await eventually(() => server.count("/a.svg")).toBe(1);
  expect(await attributes("#a")).toMatchObject({ tag: "svg", class: "x", "aria-label": "Dot" });
  expect(await size("#a")).toEqual([32, 32]);
  release();
  expect([await count, await size("#a")]).toEqual([1, [32, 32]]);
  const atOnce = () => (void window.inject("#b"), !!document.querySelector("#b > circle"));
  expect(await page.evaluate(atOnce)).toBe(true);
  expect(await results()).toEqual([
    ["a", false],
    ["b", true],
  ]);
});

test("an image keeps its size, however it got it", async () => {
  const wide = `<svg xmlns="http://www.w3.org/2000/svg" width="60" height="20"><circle r="9"/></svg>`;
  const { page, inject, size } = await start(
    `<img id="file" src="/w.svg"><img id="side" width="120" src="/w.svg"><img id="rule" src="/w.svg">
    <img id="inline" style="height: 10px" src="/w.svg">`,
    { "/w.svg": wide },
    { head: "<style>#rule { width: 90px }</style>" },
  );
  await page.waitForLoadState();
  const sizes = () => Promise.all(["#file", "#side", "#rule", "#inline"].map(size));
  const before = await sizes();
  expect(await inject("img")).toBe(4);
  expect(await sizes()).toEqual(before);
  expect(before).toEqual([
    [60, 20],
    [120, 40],
    [90, 30],
    [30, 10],
  ]);
});

test("variants and the other settings apply", async () => {
  const line = `<svg viewBox="0 0 24 24" fill="none" stroke="#000" stroke-width="2"><path d="M2 12h20"/></svg>`;
  const { page, inject } = await start(`<i data-src="/l.svg" style="rotate: 5deg"></i>`, {
    "/l.svg": line,
  });
  await inject("i", {
    variant: "emphasis",
    color: "blue",
    rotate: 90,
    mirrored: true,
    className: "icon",
  });
  const seen = await page.$eval("svg.icon", (root) => {
    const { strokeWidth, stroke } = getComputedStyle(root.querySelector("path"));
    return [
      parseFloat(strokeWidth) > 2,
      stroke,
      root.style.rotate,
      root.firstChild.getAttribute("transform"),
    ];
  });
  expect(seen).toEqual([true, "rgb(0, 0, 255)", "5deg", "rotate(90 12 12) matrix(-1 0 0 1 24 0)"]);
});

test("a derived fill is plain shapes that a page's `fill` reaches, and states leave the resting variant", async () => {
  const ring = `<svg viewBox="0 0 24 24" fill="none" stroke="#000" stroke-width="2"><circle cx="12" cy="12" r="9"/></svg>`;
  const { page, inject } = await start(`<i data-src="/r.svg" style="fill: red"></i>`, {
    "/r.svg": ring,
  });
  await inject("i", { variant: "active", states: { hover: "emphasis" } });
  expect(await page.$eval("svg", (svg) => svg.outerHTML)).not.toMatch(/ id=|mask|state/);
  expect(await page.$eval("path", (path) => getComputedStyle(path).fill)).toBe("rgb(255, 0, 0)");
});

test("under Trusted Types, a strict CSP and <base>, each copy draws as its image did", async () => {
  const image = (name, more = "") => `<img width="24" height="24" src="${name}.svg" ${more}>`;
  const { page, inject, problems } = await start(
    image("red", "hidden") + image("red") + image("blue") + image("red"),
    { "/icons/red.svg": gradient("red"), "/icons/blue.svg": gradient("blue") },
    { head: `<base href="/icons/">`, policy: STRICT_POLICY },
  );
  await page.waitForLoadState();
  const before = await page.screenshot();
  expect(await inject("img")).toBe(4);
  expect(countDifferentPixels(before, await page.screenshot())).toBe(0);
  expect(problems).toEqual([]);
});

test("nothing in a file runs or makes a request", async () => {
  const { page, server, inject } = await start(`<i data-src="/x.svg"></i>`, { "/x.svg": active });
  expect(await inject("i")).toBe(1);
  await page.dispatchEvent("circle", "click");
  await page.evaluate(() => fetch("/after"));
  expect(await page.innerHTML("svg")).not.toMatch(/leak|script|foreignObject/);
  expect(server.count("/leak")).toBe(0);
});
