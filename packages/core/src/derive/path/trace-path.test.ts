import fc from "fast-check";
import { expect, test } from "vitest";
import type { Point } from "./geometry.js";
import { tracePath } from "./trace-path.js";

const trace = (d: string): Point[] => tracePath(d, 0.5).flatMap(({ points }) => points);

test("each subpath's data draws it alone, and a bare move is no subpath", () => {
  const subpaths = tracePath("m3 3h18v18zm5 9h8M1 1m1 1v2", 1);
  expect(subpaths.map(({ d }) => d)).toEqual(["M0 0m3 3h18v18z", "M3 3m5 9h8", "M1 1m1 1v2"]);
});

test.each([
  ["numbers run together", "M1-2.5.5.5", "M1 -2.5 L0.5 0.5"],
  ["flags run into a number", "M0 0a5 5 0 0110 0", "M0 0 a5 5 0 0 1 10 0"],
  ["exponents", "M1e1 2E-1L1e+1 5", "M10 0.2 L10 5"],
  ["commas, signs and line breaks", "M +1,2\r\n\tL 3 , +4 ", "M1 2L3 4"],
  ["an arc with no radius", "M0 0a0 0 0 0 1 5 5", "M0 0l5 5"],
])("reads %s", (_, written, plain) => {
  expect(trace(written)).toEqual(trace(plain));
});

test("any text comes to an end, with a bounded number of points", () => {
  const text = fc.string({ unit: fc.constantFrom(..."MmZzAaHhVvCcex019.-+, "), maxLength: 30 });
  fc.assert(
    fc.property(text, (d) => trace(d).length <= 200 * d.length),
    { seed: 3, numRuns: 500 },
  );
});
