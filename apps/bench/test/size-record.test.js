import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { bundleSize } from "../dist/size/bundle-size.js";
import { ENTRIES } from "../dist/size/entries.js";
import { allowance, readRecord } from "../dist/size/record.js";

const record = readRecord();
const ADVICE = "If this is meant, run `npm run record-sizes` and commit sizes.json";

test("the record has every entry point of the React package", () => {
  const { exports } = createRequire(import.meta.url)("@iconlayer/react/package.json");
  // The `/compiled*` entries are aliases, and `/testing` reaches no app.
  const paths = Object.keys(exports).filter((path) => !/compiled|testing|\.(json|css)$/.test(path));
  expect(Object.keys(record), ADVICE).toEqual(ENTRIES.map(({ name }) => name));
  expect(Object.keys(record).map((name) => name.split(/[:,]/)[0])).toEqual(
    expect.arrayContaining(paths.map((path) => `react${path.slice(1)}`)),
  );
});

describe.each(ENTRIES)("$name", { timeout: 120_000 }, (entry) => {
  const { name, ceiling } = entry;
  let measured;
  const size = () => (measured ??= bundleSize(entry));

  test("has grown by no more than 3% since it was recorded", async () => {
    expect(await size(), ADVICE).toBeLessThanOrEqual(allowance(record[name]));
    // Anything less would mean that a part of it was not bundled.
    expect(await size(), ADVICE).toBeGreaterThan(record[name] / 2);
  });

  if (ceiling) {
    test(`is under its ceiling of ${ceiling} bytes`, async () => {
      expect(await size()).toBeLessThanOrEqual(ceiling);
    });
  }
});
