import { launchOptions } from "@iconlayer/test-kit";
import { storybookTest } from "@storybook/addon-vitest/vitest-plugin";
import { playwright } from "@vitest/browser-playwright";
import { defineConfig } from "vitest/config";

const configDir = `${import.meta.dirname}/.storybook`;

export default defineConfig({
  test: {
    projects: [
      {
        plugins: [storybookTest({ configDir })],
        test: {
          name: "stories",
          testTimeout: 120_000,
          // One page for all files: loading Storybook and axe again for each takes most of the time.
          isolate: false,
          fileParallelism: false,
          browser: {
            enabled: true,
            headless: true,
            connectTimeout: 300_000,
            screenshotFailures: false,
            provider: playwright({ launchOptions }),
            instances: [{ browser: "chromium" }],
          },
        },
      },
      {
        test: {
          name: "build",
          include: ["test/*.test.js"],
          testTimeout: 180_000,
          hookTimeout: 180_000,
          fileParallelism: false,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
