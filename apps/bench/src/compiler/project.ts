import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Inside this package, so that a project finds the installed libraries and Turbopack may read them. */
const SCRATCH = join(import.meta.dirname, "../../.tmp");

const LAYER = ["packages/react", "packages/core", "packages/adapters", "packages/svg"];

export function writeFiles(root: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
}

/** Copies workspace packages in as npm would. Tools take a linked package for the app's own code. */
export function install(root: string, folders: string[]): void {
  for (const folder of folders) {
    const source = join(import.meta.dirname, "../../../..", folder);
    const { name } = JSON.parse(readFileSync(join(source, "package.json"), "utf8"));
    for (const part of ["package.json", "dist"]) {
      cpSync(join(source, part), join(root, "node_modules", name, part), {
        recursive: true,
        filter: (path) => !path.endsWith(".d.ts"),
      });
    }
  }
}

/** Writes a project, hands its folder to `work`, and removes it afterwards. */
export async function inProject<Result>(
  files: Record<string, string>,
  work: (root: string) => Result | Promise<Result>,
): Promise<Result> {
  mkdirSync(SCRATCH, { recursive: true });
  const root = mkdtempSync(join(SCRATCH, "project-"));
  try {
    writeFiles(root, { "package.json": '{ "type": "module" }', ...files });
    install(root, LAYER);
    return await work(root);
  } finally {
    rmSync(root, { recursive: true, force: true, maxRetries: 5 });
  }
}
