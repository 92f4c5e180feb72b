import { findPackage, foldersUp, relativePath } from "@iconlayer/scan";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { printable } from "../printable.js";
import { startProgress } from "../progress.js";
import { count } from "../wording.js";
import type { Rewrite } from "./rewrite-of.js";

/** What Prettier 2 and 3 have in common. */
interface Prettier {
  getFileInfo(path: string, options: { ignorePath: string }): Promise<{ ignored: boolean }>;
  resolveConfig(path: string, options: { editorconfig: boolean }): Promise<object | null>;
  format(text: string, options: object): string | Promise<string>;
}

async function isIgnored(prettier: Prettier, root: string, path: string): Promise<boolean> {
  const folders = foldersUp(dirname(path)).filter((folder) => folder.startsWith(root));
  const answers = folders.map((folder) =>
    prettier.getFileInfo(path, { ignorePath: join(folder, ".prettierignore") }),
  );
  return (await Promise.all(answers)).some(({ ignored }) => ignored);
}

async function format(root: string, { path, before, after }: Rewrite): Promise<string> {
  if (!findPackage("prettier", dirname(path))) return after;
  const prettier = createRequire(path)("prettier") as Prettier;
  if (await isIgnored(prettier, root, path)) return after;
  const config = await prettier.resolveConfig(path, { editorconfig: true });
  const options = { ...config, filepath: path };
  // Formatting a file that was not formatted would bury the rewrite in other changes.
  const wasFormatted = (await prettier.format(before, options)) === before;
  return wasFormatted ? prettier.format(after, options) : after;
}

/** Formats with the project's own Prettier, if it has one, the files that it had formatted before. */
export async function formatRewrites(
  root: string,
  rewrites: readonly Rewrite[],
): Promise<Rewrite[]> {
  const progress = startProgress("Formatting", rewrites.length);
  const formatted: Rewrite[] = [];
  const failures: string[] = [];
  for (const rewrite of rewrites) {
    const after = await format(root, rewrite).catch((error: Error) => {
      failures.push(`${relativePath(".", rewrite.path)}: ${error.message.split("\n")[0]}`);
      return rewrite.after;
    });
    formatted.push({ ...rewrite, after });
    progress.tick();
  }
  progress.done();
  if (failures.length > 0) {
    console.error(
      `warning: Prettier failed on ${count(failures.length, "file")}, so format those yourself. ${printable(failures[0]!)}`,
    );
  }
  return formatted;
}
