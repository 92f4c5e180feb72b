import { join } from "node:path";
import { CliError, isSystemError } from "../cli-error.js";
import { count, list } from "../wording.js";
import { applyChanges } from "./apply-changes.js";
import { planChanges, type Change, type OutputFolder } from "./plan-changes.js";
import { removeDeadStages } from "./stage.js";

export type { OutputFolder };

export interface OutputResult {
  written: number;
  removed: number;
  unchanged: number;
}

function describeChange({ dir, path, before, after }: Change): string {
  const file = join(dir, path);
  if (before === undefined) return `${file}: missing`;
  return `${file}: ${after === undefined ? "no longer generated" : "differs"}`;
}

/**
 * Makes the folders hold these files, all or nothing. It replaces and removes only what the same
 * owner generated. With `check` it writes nothing, and fails if it would have.
 */
export function writeOutput(
  folders: readonly OutputFolder[],
  { check }: { check?: boolean | undefined } = {},
): OutputResult {
  try {
    const { changes, conflicts, unchanged } = planChanges(folders);
    if (conflicts.length > 0) {
      throw new CliError(
        `${count(conflicts.length, "file")} would be overwritten, so nothing was written.\n${list(conflicts)}\nMove what is in the way, or choose another output folder.`,
      );
    }
    if (check && changes.length > 0) {
      throw new CliError(
        `The output is out of date.\n${list(changes.map(describeChange))}\nRun the same command without --check.`,
      );
    }
    if (!check) for (const { dir } of folders) removeDeadStages(dir);
    applyChanges(changes);
    const removed = changes.filter((change) => change.after === undefined).length;
    return { written: changes.length - removed, removed, unchanged };
  } catch (error) {
    if (!isSystemError(error)) throw error;
    throw new CliError(
      `Cannot write the output, which is left as it was (${error.message}). Check that it is a folder that you may write to, with room on its disk.`,
    );
  }
}

export function describeOutput({ written, removed, unchanged }: OutputResult): string {
  if (written + removed === 0) return "up to date";
  return `${count(written, "file")} written, ${removed} removed, ${unchanged} unchanged`;
}
