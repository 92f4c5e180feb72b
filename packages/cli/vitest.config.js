import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{src,test}/**/*.test.{js,jsx,ts,tsx}"],
    exclude: ["**/fixtures/**"],
    // Most tests start the real binary, and some a compiler or a browser.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
