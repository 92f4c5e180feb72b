import { launchBrowser } from "@iconlayer/test-kit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { locate, type Point } from "./locate.js";
import { tracePath } from "./trace-path.js";

const trace = (d: string): Point[] => tracePath(d, [0, 0], 0.5);

/** Close points along each path, as Chromium draws it. */
async function traceInBrowser(paths: string[]): Promise<Point[][]> {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    return await page.evaluate(`${JSON.stringify(paths)}.map((d) => {
      const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
      path.setAttribute("d", d);
      const length = path.getTotalLength();
      return Array.from({ length: 301 }, (_, index) => {
        const { x, y } = path.getPointAtLength((length * index) / 300);
        return [x, y];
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

const EXACT = [
  command("l", numbers(4)),
  command("h", numbers(1)),
  command("v", numbers(2)),
  command("c", numbers(6)),
  command("a", fc.tuple(radius, radius, fc.constant(0), flag, flag, number, number)),
];
const ROUGH = [command("s", numbers(4)), command("q", numbers(4)), command("t", numbers(2))];

test("samples follow the path that Chromium draws, and end where it does", async () => {
  const exact = fc.sample(pathOf(...EXACT), { seed: 1, numRuns: 100 });
  const rough = fc.sample(pathOf(...EXACT, ...ROUGH, fc.constant("l1 1z")), {
    seed: 2,
    numRuns: 100,
  });
  const paths = [...exact, ...rough];
  for (const [index, drawn] of (await traceInBrowser(paths)).entries()) {
    const d = paths[index]!;
    const line = trace(d);
    expect(locate([drawn.at(-1)!], line.at(-1)!, 0.01), d).toBe(2);
    if (!exact.includes(d)) continue;
    expect(
      line.filter((point) => locate(drawn, point, 0.3) < 2),
      d,
    ).toEqual([]);
    expect(
      drawn.filter((point) => locate(line, point, 0.6) < 2),
      d,
    ).toEqual([]);
  }
}, 120_000);

test.each([
  ["numbers run together", "M1-2.5.5.5", "M1 -2.5 L0.5 0.5"],
  ["flags run into a number", "M0 0a5 5 0 0110 0", "M0 0 a5 5 0 0 1 10 0"],
  ["exponents", "M1e1 2E-1L1e+1 5", "M10 0.2 L10 5"],
  ["commas, signs and line breaks", "M +1,2\r\n\tL 3 , +4 ", "M1 2L3 4"],
  ["an arc with no radius", "M0 0a0 0 0 0 1 5 5", "M0 0l5 5"],
])("reads %s", (_, written, plain) => {
  expect(trace(written)).toEqual(trace(plain));
});

test("any text comes to an end with a point for the next subpath", () => {
  const text = fc.string({ unit: fc.constantFrom(..."MmZzAaHhVvCcex019.-+, "), maxLength: 30 });
  fc.assert(
    fc.property(text, (d) => trace(d).length > 0),
    { seed: 3, numRuns: 500 },
  );
});
