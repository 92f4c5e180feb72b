import { isExhaustive } from "@iconlayer/test-kit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { RANDOM_PROGRAMS } from "./programs/random-program.js";
import { drawProgram } from "./support/draw-program.js";

const SEED = Number(process.env.SEED ?? (isExhaustive ? 8 : 7));
const RUNS_FOR_A_SHARE = Number(process.env.RUNS ?? (isExhaustive ? 20 : 3));

test.each(RANDOM_PROGRAMS)("random $kind draw the same, compiled or not", ({ programs, share }) =>
  fc.assert(
    fc.asyncProperty(programs, async (program) => {
      const plain = await drawProgram(program, false);
      expect(plain).toContain("<svg");
      expect(await drawProgram(program)).toBe(plain);
    }),
    // Each attempt to shrink takes two builds.
    { seed: SEED, numRuns: share * RUNS_FOR_A_SHARE, endOnFailure: true },
  ),
);
