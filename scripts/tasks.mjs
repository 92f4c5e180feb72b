// The root npm scripts. Each does its own set-up, so it works on a machine with only Node and npm.
import { rmSync } from "node:fs";

import { repeatFailures } from "./repeat-failures.mjs";
import { pnpm, root, run } from "./run.mjs";

// Vitest leaves one core free, so on a small machine a second suite fills it.
const TEST_FLAGS = ["--concurrency=2", "--continue", "--log-prefix=none", "--log-order=grouped"];
const TEST_LOG = ".turbo/tests.json";

const [task, ...args] = process.argv.slice(2);
/** @param {string[]} flags */
const turbo = (...flags) => pnpm("exec", "turbo", "run", ...flags);

/** @param {string} suites */
function runTests(suites) {
  rmSync(`${root}${TEST_LOG}`, { force: true });
  process.on("exit", () => repeatFailures(`${root}${TEST_LOG}`));
  turbo(suites, ...TEST_FLAGS, `--log-file=${TEST_LOG}`, ...args);
}

pnpm("install", "--frozen-lockfile");
turbo("build", "--filter=./packages/*", "--filter=@iconlayer/bench", "--output-logs=errors-only");

// The test kit, which finds the browser, has only now been built.
const { ensureBrowsers } = await import("./ensure-browsers.mjs");

if (task === "start") {
  pnpm("--filter", "@iconlayer/manual", "run", "dev", ...args);
} else if (task === "pack") {
  const folder = `${root}tarballs`;
  rmSync(folder, { recursive: true, force: true });
  pnpm("--filter", "./packages/*", "pack", "--pack-destination", folder);
} else if (task === "bench") {
  ensureBrowsers("chromium");
  pnpm("--filter", "@iconlayer/bench", "run", "bench", ...args);
} else if (task === "test") {
  ensureBrowsers("chromium");
  run("node", "scripts/tsc.mjs", "--project", "scripts");
  turbo("//#lint", "typecheck", "--concurrency=2", ...args);
  runTests("test");
} else if (task === "test:all") {
  ensureBrowsers("chromium", "firefox", "webkit");
  process.env.TEST_ALL = "1";
  runTests("test:all");
}
