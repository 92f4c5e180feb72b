import fc from "fast-check";
import { expect, test } from "vitest";
import { fitPath } from "./fit-path.js";
import { isNear, type Point } from "./geometry.js";
import { tracePath } from "./trace-path.js";

const trace = (d: string, step: number): Point[] => tracePath(d, step)[0]!.points;
const refit = (d: string, tolerance = 0.025): string =>
  fitPath([{ points: trace(d, 0.25), tolerance }]);

test("straight sides and round corners come back as they were", () => {
  expect(refit("M2 2h10a2 2 0 0 1 2 2v10")).toBe("M2 2l10 0a2 2 0 0 1 2 2l0 10");
});

test("a line that doubles back keeps its far end", () => {
  expect(refit("M2 2h10h-5")).toBe("M2 2l10 0l-5 0");
});

test("a looser tolerance takes less text", () => {
  const wave = "M2 12c3-9 7-9 10 0s7 9 10 0";
  expect(refit(wave, 0.1).length).toBeLessThan(refit(wave).length * 0.7);
});

test("any curve is followed closely", () => {
  const numbers = fc.array(fc.integer({ min: 0, max: 8 }), { minLength: 8, maxLength: 8 });
  const isFollowed = ([x, y, ...rest]: number[]): boolean => {
    const d = `M${x} ${y}C${rest.join(" ")}l1 1`;
    const fitted = trace(refit(d), 0.02);
    return trace(d, 0.25).every((point) => isNear(point, fitted, 0.07));
  };
  fc.assert(fc.property(numbers, isFollowed), { seed: 1, numRuns: 100 });
});
