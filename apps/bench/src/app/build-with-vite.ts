// Runs one job, with the app's own Vite and configuration, in a process of its own.
import iconlayer from "@iconlayer/compiler/vite";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Vite from "vite";
import type { BuildJob } from "./build-job.js";

const { app, outDir, compiled, stubs = {} } = JSON.parse(process.argv[2]!) as BuildJob;

const stubbing: Vite.Plugin = {
  name: "stub-icons",
  enforce: "pre",
  resolveId: (specifier, importer) =>
    Object.hasOwn(stubs, specifier) && !importer?.includes("node_modules")
      ? stubs[specifier]
      : undefined,
};

const entry = createRequire(join(app, "index.js")).resolve("vite/package.json");
const { build } = (await import(
  new URL("dist/node/index.js", pathToFileURL(entry)).href
)) as typeof Vite;

await build({
  logLevel: "error",
  plugins: compiled ? [iconlayer({ report: `${outDir}.json` })] : [stubbing],
  build: { outDir, emptyOutDir: true, reportCompressedSize: false },
});
