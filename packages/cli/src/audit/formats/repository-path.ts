import { foldersUp, relativePath } from "@iconlayer/scan";
import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";

/** The top of the repository around a folder, else the working folder. CI finds files from there. */
export function repositoryRoot(dir: string): string {
  const top = foldersUp(dir).at(-1)!;
  return existsSync(join(top, ".git")) ? top : realpathSync(".");
}

/** Turns a report's path, which starts at the audited folder, into one from the repository's top. */
export function pathsFromRepository(dir: string): (file: string) => string {
  const root = repositoryRoot(dir);
  return (file) => relativePath(root, join(dir, file));
}
