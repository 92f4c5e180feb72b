// Replaces each plugin that tsc has emitted with a bundle of Iconlayer's own code. A plugin loads at
// every start of a build, a server and each worker, where its 200 modules would take a tenth of a second.
// `/internal` stays as it is, since the command line must share one `scan` with it.
import { readFileSync } from "node:fs";
import { build } from "esbuild";

const PLUGINS = ["esbuild", "next", "next/loader", "rollup", "rspack", "vite", "webpack"];

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

await build({
  entryPoints: PLUGINS.map((name) => `dist/esm/${name}.js`),
  outdir: "dist/esm",
  allowOverwrite: true,
  bundle: true,
  splitting: true,
  chunkNames: "chunks/[hash]",
  format: "esm",
  platform: "node",
  external: Object.keys(dependencies).filter((name) => !name.startsWith("@iconlayer/")),
  logLevel: "warning",
});
