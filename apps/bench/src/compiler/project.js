import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Inside this package, so that a project finds the installed libraries and Turbopack may read them. */
const SCRATCH = join(import.meta.dirname, "../../.tmp");

export function writeFiles(root, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
}

/** Writes a project, hands its folder to `work`, and removes it afterwards. */
export async function inProject(files, work) {
  mkdirSync(SCRATCH, { recursive: true });
  const root = mkdtempSync(join(SCRATCH, "project-"));
  try {
    writeFiles(root, { "package.json": '{ "type": "module" }', ...files });
    return await work(root);
  } finally {
    rmSync(root, { recursive: true, force: true, maxRetries: 5 });
  }
}
