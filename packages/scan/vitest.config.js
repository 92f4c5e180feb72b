import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{src,test}/**/*.test.{js,ts}"],
    exclude: ["**/fixtures/**"],
    testTimeout: 120_000,
    server: { deps: { external: [/[\\/]dist[\\/]esm[\\/]/] } },
  },
});
