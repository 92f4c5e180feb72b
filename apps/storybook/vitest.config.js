import { readdirSync } from "node:fs";
import { isExhaustive, launchOptions, sample } from "@iconlayer/test-kit";
import { storybookTest } from "@storybook/addon-vitest/vitest-plugin";
import { playwright } from "@vitest/browser-playwright";
import { defineConfig } from "vitest/config";

const storyFiles = readdirSync(`${import.meta.dirname}/src`, { recursive: true })
  .filter((path) => path.endsWith(".stories.tsx"))
  .map((path) => `src/${path.replaceAll("\\", "/")}`)
  .sort();
const sampled = sample(storyFiles, 3);
const unsampled = storyFiles.filter((path) => !sampled.includes(path));

const stories = (name, groupOrder, initialGlobals, exclude = []) => ({
  plugins: [storybookTest({ configDir: `${import.meta.dirname}/.storybook`, initialGlobals })],
  test: {
    name,
    exclude,
    testTimeout: 120_000,
    setupFiles: ["test/expect-violations.js"],
    provide: { theme: initialGlobals.theme },
    // One page for all files: loading Storybook and axe again for each takes most of the time.
    isolate: false,
    fileParallelism: false,
    sequence: { groupOrder },
    browser: {
      enabled: true,
      headless: true,
      connectTimeout: 300_000,
      screenshotFailures: false,
      provider: playwright({ launchOptions }),
      instances: [{ browser: "chromium" }],
    },
  },
});

export default defineConfig({
  test: {
    projects: [
      // `npm test` has run these in full.
      ...(isExhaustive ? [] : [stories("stories", 0, { theme: "light" })]),
      stories("switched", 1, { theme: "dark", direction: "rtl", library: "lucide" }, unsampled),
      {
        resolve: { alias: { "@/generated": `${import.meta.dirname}/generated` } },
        test: {
          name: "build",
          include: ["test/*.test.js"],
          testTimeout: 300_000,
          hookTimeout: 300_000,
          fileParallelism: false,
          sequence: { groupOrder: 2 },
        },
      },
    ],
  },
});
