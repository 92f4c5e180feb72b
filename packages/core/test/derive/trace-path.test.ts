import { launchBrowser } from "@iconlayer/test-kit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { distance, isNear, type Point } from "../../src/derive/path/geometry.js";
import { tracePath } from "../../src/derive/path/trace-path.js";

const trace = (d: string): Point[] => tracePath(d, 0.1).flatMap(({ points }) => points);

/** Close points along each path, as Chromium draws it. */
async function traceInBrowser(paths: string[]): Promise<Point[][]> {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    return await page.evaluate(`${JSON.stringify(paths)}.map((d) => {
      const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
      path.setAttribute("d", d);
      const length = path.getTotalLength();
      return Array.from({ length: 151 }, (_, index) => {
        const { x, y } = path.getPointAtLength((length * index) / 150);
        return { x, y };
      });
    })`);
  } finally {
    await browser.close();
  }
}

const number = fc.integer({ min: -60, max: 60 }).map((tenths) => tenths / 10 + 0.05);
const radius = fc.integer({ min: 2, max: 5 });
const flag = fc.constantFrom(0, 1);
const numbers = (count: number) => fc.array(number, { minLength: count, maxLength: count });
const command = (letter: string, values: fc.Arbitrary<number[]>) =>
  fc
    .tuple(fc.constantFrom(letter, letter.toUpperCase()), values)
    .map(([name, list]) => name + list.map((value) => +value.toFixed(2)).join(" "));
const pathOf = (...commands: fc.Arbitrary<string>[]) =>
  fc
    .tuple(
      command("m", numbers(2)),
      fc.array(fc.oneof(...commands), { minLength: 1, maxLength: 4 }),
    )
    .map(([move, rest]) => move + rest.join(""));

const degrees = fc.integer({ min: 0, max: 180 });
const COMMANDS = [
  command("l", numbers(4)),
  command("h", numbers(1)),
  command("v", numbers(2)),
  command("c", numbers(6)),
  command("s", numbers(4)),
  command("q", numbers(4)),
  command("t", numbers(2)),
  command("a", fc.tuple(radius, radius, degrees, flag, flag, number, number)),
  fc.constant("l1 1z"),
];

test("points follow the path that Chromium draws, and end where it does", async () => {
  const paths = fc.sample(pathOf(...COMMANDS), { seed: 1, numRuns: 100 });
  for (const [index, drawn] of (await traceInBrowser(paths)).entries()) {
    const d = paths[index]!;
    const traced = trace(d);
    const strays = [
      ...traced.filter((point) => !isNear(point, drawn, 0.4)),
      ...drawn.filter((point) => !isNear(point, traced, 0.4)),
    ];
    expect(strays, d).toEqual([]);
    expect(distance(drawn.at(-1)!, traced.at(-1)!), d).toBeLessThan(0.01);
  }
}, 120_000);
