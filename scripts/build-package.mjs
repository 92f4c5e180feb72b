// Builds the package in the working directory with plain tsc, which keeps "use client" and one
// module per file. Types are checked by the `typecheck` task, so both passes only emit.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const tsc = join(import.meta.dirname, "tsc.mjs");
/** @param {string[]} flags */
const emit = (...flags) =>
  execFileSync(process.execPath, [tsc, "--declaration", "--noCheck", ...flags], {
    stdio: "inherit",
  });

rmSync("dist", { recursive: true, force: true });
emit("--outDir", "dist/esm");

if (JSON.parse(readFileSync("package.json", "utf8")).main?.includes("/cjs/")) {
  emit("--outDir", "dist/cjs", "--module", "commonjs", "--moduleResolution", "bundler");
  writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
}
