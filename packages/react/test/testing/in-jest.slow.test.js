import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";

test("the matcher and the serializer work in Jest", () => {
  const config = {
    rootDir: join(import.meta.dirname, "../.."),
    roots: [join(import.meta.dirname, "fixtures")],
    testRegex: "jest.cjs$",
    testEnvironment: "jsdom",
    transform: {},
  };
  const jest = createRequire(import.meta.url).resolve("jest/bin/jest");
  const flags = ["--ci", "--json", "--no-watchman", "--config", JSON.stringify(config)];
  const { stdout, stderr } = spawnSync(process.execPath, [jest, ...flags], { encoding: "utf8" });
  expect(JSON.parse(stdout || "{}"), stderr).toMatchObject({ success: true, numPassedTests: 1 });
});
