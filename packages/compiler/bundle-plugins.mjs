// Replaces each plugin that tsc has emitted with a bundle of Iconlayer's own code. A plugin loads at
// every start of a build, a server and each worker, where its 200 modules would take a tenth of a second.
// `/internal` stays as it is, since the command line must share one `scan` with it.
import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const PLUGINS = ["esbuild", "next", "hosts/next/loader", "rollup", "rspack", "vite", "webpack"];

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

// The compiler weighs derived drawings against the code that derives them.
const { outputFiles } = await build({
  stdin: { contents: 'export { deriveDrawing } from "@iconlayer/core/internal";', resolveDir: "." },
  bundle: true,
  minify: true,
  format: "esm",
  write: false,
});
writeFileSync(
  "dist/derivation-bytes.txt",
  String(gzipSync(outputFiles.map(({ text }) => text).join()).length),
);
