import { isExhaustive, launchBrowser } from "@iconlayer/test-kit";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { parseSvg } from "../../src/index.ts";
import { readSvg } from "../../src/internal.ts";
import { difference, drawCells, drawImages, SIZE } from "../support/compare.js";
import { fixtures } from "../support/files.js";
import { randomArtwork } from "../support/random-artwork.js";
import { render } from "../support/render.js";

const seed = Number(process.env.FUZZ_SEED ?? 20_240);
const numRuns = Number(process.env.FUZZ_RUNS ?? (isExhaustive ? 2500 : 250));

/** Out of 255. A browser rounds a colour's alpha to a step, and an opacity only later. */
const ROUNDING = 2;

const alphaOf = (pixels) => pixels.filter((_, at) => at % 4 === 3);

test('"auto" paints as much of each pixel as <img> does', async () => {
  const files = [
    ...fixtures("one-color").map(([, file]) => `${file}`),
    ...fc.sample(randomArtwork, { seed, numRuns }),
  ];
  const cells = files.map((file) => render(parseSvg(file), { size: SIZE, color: "#c0f" }));
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const images = (await drawImages(browser, files, { isClear: true })).map(alphaOf);
  const drawn = (await drawCells(browser, cells, { isClear: true })).map(alphaOf);

  const wrong = files.filter((_, at) => difference(drawn[at], images[at]) > ROUNDING);
  expect(wrong.toSorted((a, b) => a.length - b.length).slice(0, 5)).toEqual([]);

  // The property would hold for a parser that never recoloured, or a page that was not clear.
  const isTranslucent = (at) => images[at].some((alpha) => alpha > 20 && alpha < 200);
  const tested = files.filter((file, at) => isTranslucent(at) && !readSvg(file).keptColors.length);
  expect(tested.length).toBeGreaterThan(files.length / 4);
}, 600_000);
