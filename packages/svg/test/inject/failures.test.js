import { expect, test } from "vitest";
import { dot, eventually } from "../load/svg-server.js";
import { start } from "./start.js";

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
