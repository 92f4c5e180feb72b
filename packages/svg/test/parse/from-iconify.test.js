import { icons as lucide } from "@iconify-json/lucide";
import { icons as phosphor } from "@iconify-json/ph";
import { getIconData, iconToHTML, iconToSVG } from "@iconify/utils";
import { launchBrowser, seededSample } from "@iconlayer/test-kit";
import { expect, onTestFinished, test } from "vitest";
import { fromIconify, SvgError, toSvg } from "../../src/index.ts";
import { difference, drawCells, SIZE } from "../support/compare.js";

/** No flip or turn leaves it the same. */
const FLAG = '<path fill="currentColor" d="M2 2h12v4H6v8H2z"/>';
const BOXES = [{}, { width: 32, height: 16 }, { left: -8, top: 2, width: 24, height: 12 }];
const FLIPS = [{}, { hFlip: true }, { vFlip: true }, { hFlip: true, vFlip: true }];

test("icons draw as Iconify's own utilities draw them, in any box, flip and turn", async () => {
  const turned = BOXES.flatMap((box) =>
    FLIPS.flatMap((flip) =>
      [-1, 0, 1, 2, 3, 5].map((rotate) => ({ body: FLAG, ...box, ...flip, rotate })),
    ),
  );
  const real = [lucide, phosphor].flatMap((set) =>
    seededSample(Object.keys({ ...set.icons, ...set.aliases }), 60).map((name) =>
      getIconData(set, name),
    ),
  );
  const icons = [...turned, ...real];
  const theirs = icons.map((icon) => {
    const { attributes, body } = iconToSVG(icon, { width: SIZE, height: SIZE });
    return iconToHTML(body, { ...attributes, stroke: "none" });
  });
  const ours = icons.map((icon) => toSvg(fromIconify(icon), { size: SIZE }));

  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const [expected, drawn] = [await drawCells(browser, theirs), await drawCells(browser, ours)];
  expect(new Set(expected.map((cell) => cell.toString("latin1"))).size).toBeGreaterThan(130);
  expect(icons.filter((_, at) => difference(drawn[at], expected[at]) > 0)).toEqual([]);
}, 120_000);

test("the body goes through the parser, with its options", () => {
  const drops = [];
  const body = '<script/><path fill="red" onclick="a"/>';
  const glyph = fromIconify(
    { body },
    { color: "keep", weight: "fill", onDrop: ({ name }) => drops.push(name) },
  );
  expect(glyph.weights.fill.slice(2)).toEqual([["path", { fill: "red" }]]);
  expect(drops).toEqual(["script", "onclick"]);
  expect(() => fromIconify({ body: "</svg><svg>" })).toThrow(SvgError);
});

test.each([
  [undefined, /one icon's data/],
  [lucide, /getIconData/],
  [{ body: "", width: '1" fill="red' }, /width is .*Give a number/],
  [{ body: "", rotate: "90deg" }, /rotate is "90deg"/],
])("what is not one icon's data is refused: %#", (icon, message) => {
  expect(() => fromIconify(icon)).toThrow(message);
});
