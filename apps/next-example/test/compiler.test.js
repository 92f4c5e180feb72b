import { inject, test } from "vitest";
import { expectSameFromFewerWeights } from "./compare-builds.js";

test("compiled by Turbopack, it has the same pixels from fewer weights", { timeout: 900_000 }, () =>
  expectSameFromFewerWeights(inject("url")),
);
