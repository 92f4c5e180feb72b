import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Inside this package, so that a project finds the installed libraries and Turbopack may read them. */
const SCRATCH = join(import.meta.dirname, "../../.tmp");

export function writeFiles(root: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
}

/** Copies the runtime in as npm would. Tools compile a linked package as if it were the app's own. */
function installLayer(root: string): void {
  for (const name of ["react", "core", "adapters", "svg"]) {
    for (const part of ["package.json", "dist"]) {
      const source = join(import.meta.dirname, "../../../../packages", name, part);
      const filter = (path: string): boolean => !path.endsWith(".d.ts");
      cpSync(source, join(root, "node_modules/@iconlayer", name, part), {
        recursive: true,
        filter,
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
    installLayer(root);
    return await work(root);
  } finally {
    rmSync(root, { recursive: true, force: true, maxRetries: 5 });
  }
}
