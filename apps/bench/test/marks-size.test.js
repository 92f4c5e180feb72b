import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { bundleSize } from "../dist/size/bundle-size.js";
import { ICON } from "../dist/size/entries.js";

const PARTS = new URL("../../../packages/react/src/iconlayer-parts.ts", import.meta.url);

test("badge, slashed and spin add at most 1,000 bytes", { timeout: 120_000 }, async () => {
  const others = readFileSync(PARTS, "utf8").match(/\b(?!marks)\w+(?= \} from)/g);
  const without = await bundleSize({ source: ICON, parts: others });
  const added = (await bundleSize({ source: ICON })) - without;
  expect(added).toBeGreaterThan(0);
  expect(added).toBeLessThanOrEqual(1000);
});
