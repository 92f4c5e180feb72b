import { defineIcon } from "@iconlayer/react";
import { countDifferentPixels } from "@iconlayer/test-kit";
import { Check, CirclePlus, Ellipsis, House, MapPin, Square } from "lucide-react";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { useSite } from "../pages/support.js";
import { markup } from "./support.js";

const BLACK = [0, 0, 0];
const WHITE = [255, 255, 255];
const RED = [255, 0, 0];
const BLUE = [0, 0, 255];

/** Each icon is rendered on its own, as a map's markers are. */
const active = (icon, props) => markup({ icon, variant: "active", size: 96, ...props });

const RingInPath = defineIcon(
  <path fill="none" stroke="currentColor" strokeWidth={2} d="M11 12a1 1 0 1 0 2 0a1 1 0 1 0-2 0" />,
);

describe("in Chromium", () => {
  const site = useSite("chromium");
  /** The colour at a point of the first icon's 24-unit grid. */
  const colorAt = (x, y) => site.pixel("svg", x * 4, y * 4);

  async function screenshot(html, selector, options) {
    await site.show(html, options);
    return site.page.screenshot(selector);
  }

  test("icons from separate renders do not take each other's shape", async () => {
    const alone = await screenshot(`<p id="a">${active(House)}`, "#a svg");
    const page = `<p style="position:absolute;left:200px">${active(MapPin)}<p id="a">${active(House)}`;
    expect(countDifferentPixels(await screenshot(page, "#a svg"), alone)).toBe(0);
  });

  test("under Dark Reader, a detail is still cut out", async () => {
    const library = readFileSync(createRequire(import.meta.url).resolve("darkreader"), "utf8");
    await site.show(`<script src="dark.js"></script>${active(CirclePlus)}`, {
      more: { "dark.js": `${library};DarkReader.enable({})` },
    });
    await expect.poll(async () => (await colorAt(0, 0))[0], { timeout: 60_000 }).toBeLessThan(64);
    await expect
      .poll(async () => (await colorAt(7, 7))[0], { timeout: 60_000 })
      .toBeGreaterThan(192);
    expect(await colorAt(12, 12)).toEqual(await colorAt(0, 0));
  });

  describe("colours", () => {
    const sheets = [".fill-red { fill: red } .stroke-blue { stroke: blue }"];

    test.each([
      [{}, BLACK, BLACK],
      [{ color: "red" }, RED, RED],
      [{ stroke: "blue" }, BLACK, BLUE],
      [{ fill: "red" }, RED, BLACK],
      [{ className: "fill-red stroke-blue" }, RED, BLUE],
    ])("%j paints the body %j and the lines %j", async (props, body, lines) => {
      await site.show(active(CirclePlus, props), { sheets });
      expect([await colorAt(7, 7), await colorAt(2, 12), await colorAt(12, 12)]).toEqual([
        body,
        lines,
        WHITE,
      ]);
    });

    test.each([
      ["a body", House],
      ["none", Check],
    ])("a page's rule for every path does not change an icon with %s", async (_, icon) => {
      const plain = await screenshot(active(icon), "svg");
      const ruled = await screenshot(active(icon), "svg", {
        sheets: ["path { fill: currentColor }"],
      });
      expect(countDifferentPixels(ruled, plain)).toBe(0);
    });

    test.each([
      [Square, {}, [255, 204, 204]],
      [Square, { secondaryColor: "blue", secondaryOpacity: 0.6 }, [102, 102, 255]],
      [Check, { secondaryColor: "blue", secondaryOpacity: 0.6 }, [102, 102, 255]],
    ])("duotone's secondary layer obeys its props (%#)", async (icon, props, layer) => {
      await site.show(active(icon, { variant: "featured", color: "red", ...props }));
      expect(await colorAt(10, 8)).toEqual(layer);
      expect(await colorAt(...(icon === Square ? [3, 12] : [9, 17]))).toEqual(RED);
    });
  });

  test("markup does not depend on what was rendered before, or on where an icon stands", async () => {
    const fresh = () => structuredClone(defineIcon(House));
    const first = active(fresh());
    active(MapPin);
    await site.show(active(fresh()) + active(House));
    const copies = await site.page.evaluate(() =>
      [...document.querySelectorAll("svg")].map((svg) => [
        svg.innerHTML,
        svg.querySelectorAll("*").length,
      ]),
    );
    expect(active(fresh())).toBe(first);
    expect(copies[1]).toEqual(copies[0]);
    expect(copies[0][1]).toBe(2);
  });

  test("a glyph that was stored with a mask still draws", async () => {
    const root = { viewBox: "0 0 24 24", fill: "none", stroke: "currentColor", strokeWidth: 2 };
    const disc = ["circle", { cx: 12, cy: 12, r: 10, fill: "#fff", stroke: "#fff" }];
    const mask = ["mask", { id: "\x01" }, disc, ["path", { d: "M8 12h8", stroke: "#000" }]];
    const cover = {
      mask: "url(#\x01)",
      width: "100%",
      height: "100%",
      stroke: "none",
      fill: "currentColor",
    };
    const stored = { iconlayer: 1, weights: { fill: ["svg", root, mask, ["rect", cover]] } };
    await site.show(active(stored, { color: "red" }));
    expect([await colorAt(7, 7), await colorAt(12, 12)]).toEqual([RED, WHITE]);
  });

  test.each(["thin", "light", "bold", "fill"])("a %s dot has no pinhole", async (weight) => {
    for (const icon of [Ellipsis, RingInPath]) {
      await site.show(markup({ icon, weight, size: 96, color: "blue" }));
      expect(await colorAt(12, 12)).toEqual(BLUE);
    }
  });
});
