import { InvalidArgumentError } from "commander";
import { statSync } from "node:fs";

/** Reads an option that names a folder to write to, which need not exist yet. */
export function parseFolder(path: string): string {
  // What a script passes when its variable is not set.
  if (!path.trim()) throw new InvalidArgumentError("Name a folder, such as src/icons.");
  let isFile = false;
  try {
    isFile = statSync(path).isFile();
  } catch {
    // It is created, or reported, when the output is written.
  }
  if (isFile) throw new InvalidArgumentError("That is a file. Name a folder.");
  return path;
}
