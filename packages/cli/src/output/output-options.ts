import { Option, type Command } from "commander";
import { formatOption, type ModuleFormat } from "./module-format.js";
import { parseFolder } from "./parse-folder.js";

export interface OutputOptions {
  out: string;
  format: ModuleFormat;
  check?: boolean;
  watch?: boolean;
}

/** Adds the options that `generate` and `sprite` share. */
export function addOutputOptions(command: Command): Command {
  return command
    .requiredOption("-o, --out <dir>", "the folder for the modules", parseFolder)
    .addOption(formatOption())
    .addOption(
      new Option("--check", "write nothing, and fail if the output is out of date").conflicts(
        "watch",
      ),
    )
    .option("-w, --watch", "write again whenever an SVG file changes");
}
