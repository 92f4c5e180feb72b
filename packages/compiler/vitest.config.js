import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["src/**/*.test.ts", "test/{,toolchains/}*.test.ts"],
    fileParallelism: false,
    testTimeout: 240_000,
    hookTimeout: 240_000,
    // On a busy machine, Next.js can write its cache for a minute before it takes the next edit.
    expect: { poll: { timeout: 180_000 } },
    // The plugins under test run as Node runs them.
    server: { deps: { external: [/[\\/]dist[\\/]esm[\\/]/] } },
  },
});
