import { fileURLToPath } from "node:url";
import { bundle } from "@iconlayer/test-kit";

/** Bytes, minified and gzipped, for `Icon` and `IconProvider` with every adapter and derivation. */
export const RUNTIME_BUDGET = 4500;

const resolveDir = fileURLToPath(new URL(".", import.meta.url));

/** The production code that importing `names` adds to an app that has React. */
export const bundleRuntime = (names, entry = "@iconlayer/react", options = {}) =>
  bundle(`export { ${names} } from "${entry}"`, {
    resolveDir,
    external: ["react", "react/*"],
    ...options,
  });
