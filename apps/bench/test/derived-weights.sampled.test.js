import { isExhaustive, launchBrowser, sample } from "@iconlayer/test-kit";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { sizeOverOutline } from "../dist/derive/costs.js";
import { EVERYDAY_ICONS } from "../dist/derive/everyday-icons.js";
import {
  overlapsWithDesigners,
  overlapsWithRest,
  percentReaching,
} from "../dist/derive/rasterise.js";
import { comparisons, strokeIcons } from "../dist/derive/sets.js";

vi.setConfig({ testTimeout: 600_000, hookTimeout: 120_000 });

/** Heroicons has no more pairs than this, so it is always whole. */
const SAMPLE = 324;

let browser;
let page;
beforeAll(async () => {
  browser = await launchBrowser();
  page = await browser.newPage();
});
afterAll(() => browser?.close());

// A sample of Tabler may stray from the whole by about two standard errors.
const FLOORS = isExhaustive
  ? { Tabler: 80, Heroicons: 75, Iconoir: 72, Ionicons: 65 }
  : { Tabler: 76, Heroicons: 75 };

test.each(Object.entries(FLOORS))(
  "derived fills match what %s's designers drew",
  async (library, floor) => {
    const { pairs, match } = comparisons[library];
    const scores = await overlapsWithDesigners(page, sample(pairs(), SAMPLE));
    expect(scores.length).toBeGreaterThan(200);
    expect(percentReaching(scores, match)).toBeGreaterThanOrEqual(floor);
  },
);

test.each(Object.keys(strokeIcons))("no %s icon is the same active as at rest", async (library) => {
  const icons = sample(Object.entries(strokeIcons[library]()), 80);
  const scores = await overlapsWithRest(
    page,
    icons.map(([, icon]) => icon),
  );
  expect(scores.length).toBeGreaterThanOrEqual(80);
  expect(icons.filter((_, index) => !(scores[index] < 0.99)).map(([name]) => name)).toEqual([]);
});

test("an everyday icon's fill is at most 2.5 times the size of its outline", () => {
  const icons = EVERYDAY_ICONS.map((name) => strokeIcons.Lucide()[name]);
  expect(new Set(icons).size).toBe(200);
  expect(sizeOverOutline(icons)).toBeLessThanOrEqual(2.5);
});
