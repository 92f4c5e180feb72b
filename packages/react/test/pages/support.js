import { readFileSync } from "node:fs";
import { defineIcon } from "@iconlayer/react";
import { readPng, serve } from "@iconlayer/test-kit";
import { openPage } from "@iconlayer/test-kit/engines";
import { createElement as h } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { afterAll, beforeAll } from "vitest";

export const SHEET = readFileSync(new URL("../../styles.css", import.meta.url), "utf8");

/** A bar in the top left corner, whose place on screen shows every flip, turn and scale. */
export const Corner = defineIcon(h("rect", { className: "shape", width: 8, height: 4 }));
export const AS_DRAWN = [0, 0, 8, 4];
export const FLIPPED = [16, 0, 8, 4];

const TYPES = { css: "text/css", js: "text/javascript", svg: "image/svg+xml" };

/** Opens one browser and one server for the tests of the enclosing `describe`. */
export function useSite(engine, options) {
  let server;
  let files = {};
  let headers = {};
  let visits = 0;

  const site = {
    page: undefined,
    /** Shows server HTML, or an element's, with linked style sheets and a script. */
    async show(content, { sheets = [SHEET], script, csp, more } = {}) {
      const visit = visits++;
      const links = sheets.map((_, at) => `<link rel="stylesheet" href="/${visit}/${at}.css">`);
      const body = typeof content === "string" ? content : renderToStaticMarkup(content);
      const run = script ? `<script type="module" src="main.js"></script>` : "";
      headers = csp ? { "content-security-policy": csp } : {};
      files = {
        ...Object.fromEntries(sheets.map((sheet, at) => [`${at}.css`, sheet])),
        ...more,
        "main.js": script,
        "index.html": `<!doctype html><meta charset="utf-8">${links.join("")}<body>${body}${run}`,
      };
      await site.page.goto(`${server.url}/${visit}/index.html`);
    },
    computed: (selector, property) =>
      site.page.evaluate(
        (selector, property) => getComputedStyle(document.querySelector(selector))[property],
        selector,
        property,
      ),
    /** Where the shape is on screen, measured from the corner of the element that holds the icon. */
    place: (selector) =>
      site.page.evaluate((selector) => {
        const holder = document.querySelector(selector);
        const box = holder.getBoundingClientRect();
        const { x, y, width, height } = holder.querySelector(".shape").getBoundingClientRect();
        return [x - box.x, y - box.y, width, height].map((length) => Math.round(length));
      }, selector),
    /** The painted colour at a point of an element. */
    async pixel(selector, x, y) {
      const { data, width } = readPng(await site.page.screenshot(selector));
      const at = (y * width + x) * 4;
      return [...data.subarray(at, at + 3)];
    },
  };

  beforeAll(async () => {
    server = await serve((request, response) => {
      const name = request.url.split("/").at(-1);
      const type = TYPES[name.split(".").at(-1)] ?? "text/html";
      response.writeHead(files[name] === undefined ? 404 : 200, {
        "content-type": type,
        ...headers,
      });
      response.end(files[name]);
    });
    site.page = await openPage(engine, options);
  });
  afterAll(() => Promise.all([site.page?.close(), server?.close()]));
  return site;
}
