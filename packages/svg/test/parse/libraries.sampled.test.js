import { readdirSync, readFileSync } from "node:fs";
import { launchBrowser, sample } from "@iconlayer/test-kit";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { parseSvg, toSvg } from "../../src/index.ts";
import { difference, drawCells, drawImages, SIZE } from "../support/compare.js";
import { afterHiddenCopy, reacts, render } from "../support/render.js";

vi.setConfig({ testTimeout: 600_000, hookTimeout: 600_000 });

const paths = ["flag-icons/flags", "devicon/icons"].flatMap((path) => {
  const folder = new URL(`../../node_modules/${path}/`, import.meta.url);
  return readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".svg"))
    .sort()
    .map((name) => ({ name, url: new URL(name, folder) }));
});
const files = sample(paths, 150).map(({ name, url }) => ({ name, bytes: readFileSync(url) }));

let browser, images, glyphs;
beforeAll(async () => {
  browser = await launchBrowser();
  glyphs = files.map(({ bytes }) => parseSvg(bytes, { color: "keep" }));
  images = await drawImages(
    browser,
    files.map(({ bytes }) => bytes),
  );
});
afterAll(() => browser?.close());

/** Takes a cell for each file that is to be compared. */
async function mismatches(cells, allowanceOf = () => 0) {
  const drawn = await drawCells(
    browser,
    cells.map((cell) => cell ?? ""),
  );
  return files.flatMap(({ name }, at) => {
    const most = cells[at] ? difference(drawn[at], images[at]) : 0;
    return most > allowanceOf(at) ? `${name}: ${most}` : [];
  });
}

/** The page's text is magenta, which only a file that says `currentColor` may show. */
const settingsFor = (at) => ({
  size: SIZE,
  color: /currentcolor/i.test(files[at].bytes) ? "#000" : undefined,
});

test("flags and devicons draw as in <img>, on one page, each after a hidden copy", async () => {
  expect(paths.length).toBeGreaterThan(2000);
  expect(new Set(images.map((image) => image.toString("latin1"))).size).toBeGreaterThan(
    files.length * 0.83,
  );
  const cells = glyphs.map((glyph, at) => afterHiddenCopy(glyph, settingsFor(at)));
  expect(await mismatches(cells)).toEqual([]);
});

test("each is the same picture after toSvg and parseSvg again", async () => {
  const cells = glyphs.map((glyph, at) =>
    toSvg(parseSvg(toSvg(glyph), { color: "keep" }), settingsFor(at)),
  );
  expect(await mismatches(cells)).toEqual([]);
});

/** The paints that `auto` replaced, in the file's order. */
function replaced([, kept, ...children], [, auto, ...others]) {
  const own = ["fill", "stroke"].filter((name) => auto[name] === "currentColor");
  return [
    ...own.map((name) => kept[name]),
    ...children.flatMap((child, at) => (Array.isArray(child) ? replaced(child, others[at]) : [])),
  ];
}

test("what `auto` recolours is the same picture in its old colour", async () => {
  const recolored = files.map(({ bytes }) => parseSvg(bytes));
  const colors = recolored.map((glyph, at) =>
    replaced(glyphs[at].weights.regular, glyph.weights.regular),
  );
  const cells = recolored.map((glyph, at) => {
    const color = colors[at].at(-1);
    if (color && !/current/i.test(color)) return render(glyph, { size: SIZE, color });
  });
  expect(cells.filter(Boolean).length).toBeGreaterThan(files.length * 0.4);
  // Colours within 6 levels of each other have become one. Any other file is exact.
  const allowanceOf = (at) => (new Set(colors[at]).size > 1 ? 6 : 0);
  expect(await mismatches(cells, allowanceOf)).toEqual([]);
});

test("React has no warning for any of them", () => {
  const error = vi.spyOn(console, "error");
  for (const react of Object.values(reacts)) for (const glyph of glyphs) render(glyph, {}, react);
  expect(error.mock.calls).toEqual([]);
});
