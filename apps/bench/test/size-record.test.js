import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { bundleSize } from "../dist/size/bundle-size.js";
import { ENTRIES } from "../dist/size/entries.js";
import { allowance, readRecord } from "../dist/size/record.js";

const record = readRecord();
const ADVICE = "If this is meant, run `npm run record-sizes` and commit sizes.json";

test("the record has every entry point of the React package", () => {
  const { exports } = createRequire(import.meta.url)("@iconlayer/react/package.json");
  const paths = Object.keys(exports).filter((path) => !/\.(json|css)$/.test(path));
  expect(Object.keys(record), ADVICE).toEqual(ENTRIES.map(({ name }) => name));
  expect(Object.keys(record).map((name) => name.split(/[:,]/)[0])).toEqual(
    expect.arrayContaining(paths.map((path) => `react${path.slice(1)}`)),
  );
});

describe.each(ENTRIES)("$name", { timeout: 120_000 }, (entry) => {
  const { name, source, beside, ceiling, knownMiss } = entry;
  let measured;
  const size = () => (measured ??= bundleSize(source, beside));

  test("has grown by no more than 3% since it was recorded", async () => {
    expect(await size(), ADVICE).toBeLessThanOrEqual(allowance(record[name]));
    // Anything less would mean that a part of it was not bundled.
    expect(await size(), ADVICE).toBeGreaterThan(record[name] / 2);
  });

  if (knownMiss) {
    test(`is known to miss its ceiling of ${ceiling} bytes`, async () => {
      expect(await size(), "It fits now: remove its `knownMiss`").toBeGreaterThan(ceiling);
    });
  } else if (ceiling) {
    test(`is under its ceiling of ${ceiling} bytes`, async () => {
      expect(await size()).toBeLessThanOrEqual(ceiling);
    });
  }
});
