import { expect, test } from "vitest";
import { appSize, SIZE_TARGETS } from "../dist/compiler/app-size.js";

const ratioOf = async (target) =>
  (await appSize("compiled", target)) / (await appSize("library", target));

test.each(SIZE_TARGETS.filter(({ knownMiss }) => !knownMiss))(
  "$count compiled $library icons weigh at most $max of the library's own",
  { timeout: 240_000 },
  async (target) => {
    expect(await ratioOf(target)).toBeLessThanOrEqual(target.max);
  },
);

test.each(SIZE_TARGETS.filter(({ knownMiss }) => knownMiss))(
  "$count compiled $library icons are known to miss $max, and are within 3% of $knownMiss",
  { timeout: 240_000 },
  async (target) => {
    const ratio = await ratioOf(target);
    expect(ratio, "It fits now: remove its `knownMiss`").toBeGreaterThan(target.max);
    expect(ratio).toBeLessThanOrEqual(target.knownMiss * 1.03);
  },
);
