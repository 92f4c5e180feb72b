import { expect, test } from "vitest";
import { appSize, SIZE_TARGETS } from "../dist/compiler/app-size.js";

const ratioOf = async (target) =>
  (await appSize("compiled", target)) / (await appSize("library", target));

test.each(SIZE_TARGETS)(
  "$count compiled $library icons weigh at most $max of the library's own",
  { timeout: 240_000 },
  async (target) => {
    expect(await ratioOf(target)).toBeLessThanOrEqual(target.max);
  },
);
