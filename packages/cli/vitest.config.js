import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{src,test}/**/*.test.{js,jsx,ts,tsx}"],
    exclude: ["**/fixtures/**"],
    // The longest suite. If it is the last, no other is there to use the core that Vitest leaves free.
    maxWorkers: "100%",
    // Most tests start the real binary, and some a compiler or a browser.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
