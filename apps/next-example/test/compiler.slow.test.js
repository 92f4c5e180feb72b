import { inject, test } from "vitest";
import { expectSameFromFewerWeights, serveCopy } from "./compare-builds.js";

test("compiled by Turbopack, it has the same pixels from fewer weights", { timeout: 900_000 }, () =>
  expectSameFromFewerWeights(inject("url"), "--turbopack"),
);

test(
  "compiled by webpack, it has the same pixels from fewer weights",
  { timeout: 900_000 },
  async () =>
    expectSameFromFewerWeights(await serveCopy((config) => config, "--webpack"), "--webpack"),
);
