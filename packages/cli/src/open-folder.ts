import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { CliError } from "./cli-error.js";

/** The real path of the folder that a command was given. */
export function openFolder(dir: string): string {
  if (!existsSync(dir)) {
    throw new CliError(`The folder ${dir} does not exist. Name the folder of your source code.`, 2);
  }
  if (!statSync(dir).isDirectory()) {
    throw new CliError(`${dir} is a file. Name a folder, such as ${dirname(dir)}.`, 2);
  }
  return realpathSync(dir);
}
