import { launchOptions } from "@iconlayer/test-kit";
import { playwright } from "@vitest/browser-playwright";
import { defineConfig } from "vitest/config";
import { REACT_ALIASES } from "../react/test/support/react-aliases.js";

const inChromium = (major) => ({
  cacheDir: `node_modules/.vite/react-${major}`,
  resolve: { alias: REACT_ALIASES[major] },
  // Anything found later would make Vite reload the page in the middle of a test.
  optimizeDeps: {
    include: [
      "react",
      "react/jsx-runtime",
      "react/jsx-dev-runtime",
      "react-dom",
      "react-dom/client",
      "react-dom/server",
      "@tanstack/react-virtual",
    ],
  },
  define: { "process.env.NODE_ENV": '"development"' },
  test: {
    name: `react-${major}`,
    include: ["test/*.test.tsx"],
    testTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      connectTimeout: 180_000,
      viewport: { width: 1000, height: 800 },
      provider: playwright({ launchOptions }),
      instances: [{ browser: "chromium" }],
    },
  },
});

export default defineConfig({
  test: {
    projects: [
      inChromium(19),
      inChromium(18),
      { test: { name: "node", include: ["test/*.test.js"] } },
    ],
  },
});
