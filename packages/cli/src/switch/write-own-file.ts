import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { CliError, isSystemError } from "../cli-error.js";
import { replaceFile } from "../replace-file.js";

/** Writes a file, unless one is in the way that lacks the `mark` of an earlier run. */
export function writeOwnFile(path: string, text: string, mark: string): void {
  try {
    const before = existsSync(path) ? readFileSync(path, "utf8") : "";
    if (before.trim() && !before.includes(mark)) {
      throw new CliError(
        `${path} was not written by this command, so it is left as it is. Choose another path.`,
      );
    }
    mkdirSync(dirname(path), { recursive: true });
    if (before !== text) replaceFile(path, Buffer.from(text));
  } catch (error) {
    if (!isSystemError(error)) throw error;
    throw new CliError(`${path} cannot be written (${error.code}). Choose another path.`);
  }
}
