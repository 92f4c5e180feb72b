import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const MODULES = fileURLToPath(new URL("../../node_modules", import.meta.url));

/** Gives `work` a temporary project in which the benchmark's packages are installed. */
export async function inProject(work) {
  const dir = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "iconlayer-bench-")));
  const path = (file) => join(dir, file);
  /** Runs a whole Node process there, and times it from start to exit. */
  const node = (...args) => {
    const start = performance.now();
    const options = { cwd: dir, encoding: "utf8", maxBuffer: 2 ** 28 };
    const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
    assert.equal(status, 0, stderr);
    return { stdout, seconds: (performance.now() - start) / 1000 };
  };
  const write = (file, content) => {
    fs.mkdirSync(dirname(path(file)), { recursive: true });
    fs.writeFileSync(path(file), content);
  };
  const iconlayer = (...args) => node(join(MODULES, "@iconlayer/cli/bin/iconlayer.js"), ...args);
  try {
    fs.symlinkSync(MODULES, path("node_modules"), "junction");
    write("package.json", '{ "type": "module" }');
    return await work({ dir, path, node, write, iconlayer });
  } finally {
    fs.rmSync(dir, { recursive: true, force: true });
  }
}
