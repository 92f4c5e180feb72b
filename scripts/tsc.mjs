// Runs TypeScript 7, which builds and checks ten times as fast as TypeScript 6. Both are installed, and both
// call their command `tsc`, because ESLint and the tests of the published types need the older one.
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

const manifest = createRequire(import.meta.url).resolve("typescript-7/package.json");
await import(new URL("bin/tsc", pathToFileURL(manifest)).href);
