import { bundle, countDifferentPixels } from "@iconlayer/test-kit";
import { expect, test } from "vitest";
import {
  active,
  dot,
  eventually,
  gradient,
  STRICT_POLICY,
  withChromium,
} from "../load/svg-server.js";

const open = withChromium();

const script = await bundle(
  `import { injectSvg } from "../../src/inject.ts";
  import { svgCache } from "../../src/index.ts";
  const results = [];
  const onEach = ({ element, svg, cached, error }) =>
    results.push([element.id, svg ? svg.isConnected && cached : error.code]);
  const inject = (target, options) => injectSvg(target, { onEach, ...options });
  Object.assign(window, { injectSvg, svgCache, inject, results });`,
  { resolveDir: import.meta.dirname },
);

async function start(body, routes, options) {
  const opened = await open(script, { "/a.svg": dot(1), ...routes }, { body, ...options });
  const { page } = opened;
  return {
    ...opened,
    inject: (...args) => page.evaluate((args) => window.inject(...args), args),
    results: () => page.evaluate(() => window.results.toSorted()),
    attributes: (selector) =>
      page.$eval(selector, (element) =>
        Object.fromEntries([
          ["tag", element.localName],
          ...[...element.attributes].map((a) => [a.name, a.value]),
        ]),
      ),
    size: async (selector) => {
      const { width, height } = await page.locator(selector).boundingBox();
      return [width, height];
    },
  };
}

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

test("a failure shows the element's PNG, else the folder's, and can be tried again", async () => {
  const { page, server, inject, results, attributes } = await start(
    `<img id="own" src="/b.svg" srcset="/b.svg 2x" data-fallback="/own.png">
    <img id="folder" src="/x/b.min.SVG?v=/2.svg"><span id="span" class="x" title="Tip" data-src="/b.svg"></span>
    <img id="fine" src="/a.svg">`,
  );
  expect(await inject("img, span", { fallbackFolder: "/png/", size: 20 })).toBe(1);
  expect(await results()).toEqual([
    ["fine", false],
    ["folder", "status"],
    ["own", "status"],
    ["span", "status"],
  ]);
  expect(await attributes("#own")).toMatchObject({ src: "/own.png" });
  expect(await attributes("#own")).not.toHaveProperty("srcset");
  expect(await attributes("#folder")).toMatchObject({ src: "/png/b.min.png" });
  expect(await attributes("#span")).toMatchObject({
    tag: "img",
    class: "x",
    alt: "Tip",
    src: "/png/b.png",
    width: "20",
    height: "20",
  });

  server.routes["/b.svg"] = dot(2);
  expect(await inject("img")).toBe(2);
  expect(await page.locator("circle[r='2']").count()).toBe(2);
});

test("with no fallback a failed element is left as it was, and the console says why", async () => {
  const body = `<p><i data-src="/b.svg"></i><b data-src="">text</b></p>`;
  const { page, problems } = await start(body);
  expect(await page.evaluate(() => window.injectSvg("[data-src]"))).toBe(0);
  expect(await page.$eval("p", (p) => p.outerHTML)).toBe(body);
  await eventually(() => problems.join()).toMatch(/b\.svg: status 404/);
});

test("while it loads, a removed element stays away and a new source wins", async () => {
  const { page, server, inject } = await start(
    `<i id="gone" data-src="/a.svg"></i><i id="changed" data-src="/a.svg"></i><b id="text" data-src="/a.svg">x</b>
    <i id="marked" class="x" data-src="/a.svg"></i>`,
    { "/b.svg": dot(2) },
  );
  const release = server.hold("/a.svg");
  const count = inject("[data-src]");
  await eventually(() => server.count("/a.svg")).toBe(1);
  await page.evaluate(() => {
    document.querySelector("#gone").remove();
    document.querySelector("#marked").classList.add("on");
    for (const element of document.querySelectorAll("#changed, #text"))
      element.dataset.src = "/b.svg";
  });
  release();
  expect(await count).toBe(3);
  const drawn = await page.$$eval("svg", (all) =>
    all.map((svg) => `${svg.id} ${svg.firstChild.getAttribute("r")}`),
  );
  expect(drawn).toEqual(["changed 2", "text 2", "marked 1"]);
  expect(await page.getAttribute("#marked", "class")).toBe("x on");
});

test("it takes an element or a list, and a callback that throws stops nothing", async () => {
  const { page, problems } = await start(`<i data-src="/a.svg"></i>`.repeat(4));
  const counts = await page.evaluate(async () => {
    const onEach = () => {
      throw new Error("from onEach");
    };
    return [
      await window.injectSvg(document.querySelector("i")),
      await window.injectSvg(null),
      await window.injectSvg(document.getElementsByTagName("i"), { onEach }),
      ...(await Promise.all(
        [document, undefined, ["i"]].map((bad) =>
          window.injectSvg(bad).catch((error) => error.name),
        ),
      )),
    ];
  });
  expect(counts).toEqual([1, 0, 3, "TypeError", "TypeError", "TypeError"]);
  await eventually(() => problems).toEqual(Array(3).fill("from onEach"));
});

test("a glyph that cannot be drawn fails alone", async () => {
  const { page, inject, results } = await start(
    `<i id="a" data-src="/a.svg"></i><i id="b" data-src="/b.svg"></i>`,
  );
  await page.evaluate(() =>
    window.svgCache.set("/b.svg", { iconlayer: 1, weights: { regular: 5 } }),
  );
  expect(await inject("i")).toBe(1);
  expect(await results()).toEqual([
    ["a", false],
    ["b", "invalid"],
  ]);
});
