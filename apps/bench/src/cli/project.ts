import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const MODULES = fileURLToPath(new URL("../../node_modules", import.meta.url));

interface Run {
  stdout: string;
  seconds: number;
}

export interface Project {
  dir: string;
  path(file: string): string;
  /** Runs a whole Node process there, and times it from start to exit. */
  node(...args: string[]): Run;
  write(file: string, content: string | Buffer): void;
  iconlayer(...args: string[]): Run;
}

/** Gives `work` a temporary project in which the benchmark's packages are installed. */
export async function inProject<Result>(
  work: (project: Project) => Result | Promise<Result>,
): Promise<Result> {
  const dir = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "iconlayer-bench-")));
  const path = (file: string): string => join(dir, file);
  const node = (...args: string[]): Run => {
    const start = performance.now();
    const options = { cwd: dir, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
    assert.equal(status, 0, stderr);
    return { stdout, seconds: (performance.now() - start) / 1000 };
  };
  const write = (file: string, content: string | Buffer): void => {
    fs.mkdirSync(dirname(path(file)), { recursive: true });
    fs.writeFileSync(path(file), content);
  };
  const iconlayer = (...args: string[]): Run =>
    node(join(MODULES, "@iconlayer/cli/bin/iconlayer.js"), ...args);
  try {
    fs.symlinkSync(MODULES, path("node_modules"), "junction");
    write("package.json", '{ "type": "module" }');
    return await work({ dir, path, node, write, iconlayer });
  } finally {
    fs.rmSync(dir, { recursive: true, force: true });
  }
}
