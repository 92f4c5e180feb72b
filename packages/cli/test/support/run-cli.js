import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

const packageRoot = fileURLToPath(new URL("../..", import.meta.url));
const projects = [];

afterAll(() => {
  for (const dir of projects) fs.rmSync(dir, { recursive: true, force: true });
});

/** Starts the real binary. `output` fills as it runs, and `exited` resolves to it with `code`. */
export function startCli(args, options) {
  const child = spawn(process.execPath, [join(packageRoot, "bin/iconlayer.js"), ...args], options);
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].setEncoding("utf8").on("data", (text) => (output[stream] += text));
  }
  const exited = once(child, "close").then(([code]) => ({ ...output, code }));
  return { child, output, exited };
}

/** Runs the real binary, and resolves to `{ code, stdout, stderr }`. */
export const runCli = (args, options) => startCli(args, options).exited;

/** A temporary project with these files, in which this package's dependencies are installed. */
export function createProject(files = {}) {
  const dir = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "iconlayer-")));
  projects.push(dir);
  fs.symlinkSync(join(packageRoot, "node_modules"), join(dir, "node_modules"), "junction");
  const project = {
    dir,
    path: (path) => join(dir, path),
    run: (...args) => runCli(args, { cwd: dir }),
    /** Runs with one of the project's scripts loaded first. */
    runWith: (script, ...args) =>
      runCli(args, { cwd: dir, env: { ...process.env, NODE_OPTIONS: `--require ./${script}` } }),
    read: (path) => fs.readFileSync(join(dir, path), "utf8"),
    remove: (path) => fs.rmSync(join(dir, path), { recursive: true }),
    write(more) {
      for (const [path, content] of Object.entries(more)) {
        fs.mkdirSync(dirname(join(dir, path)), { recursive: true });
        fs.writeFileSync(join(dir, path), content);
      }
    },
    /** The text of every file under a folder, by its path there. */
    snapshot(folder) {
      const root = join(dir, folder);
      const entries = fs
        .readdirSync(root, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => join(entry.parentPath, entry.name))
        .sort()
        .map((file) => [relative(root, file).split(sep).join("/"), fs.readFileSync(file, "utf8")]);
      return Object.fromEntries(entries);
    },
  };
  project.write(files);
  return project;
}
