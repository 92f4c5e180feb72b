import { closeSync, lstatSync, openSync, readdirSync, readFileSync, readSync } from "node:fs";
import { join } from "node:path";
import { addStamp, readStamp, STAMP_REACH, STAMPABLE } from "./stamp.js";

export interface OutputFolder {
  dir: string;
  /** The command that owns these files. Those of another owner are left alone. */
  owner: string;
  /** The text of each file, by its path under `dir` with forward slashes. */
  files: ReadonlyMap<string, string>;
  /** Looks for stale files in `dir` alone, not in its subfolders. */
  flat?: boolean;
}

/** A file to create (no `before`), to replace, or to remove (no `after`). */
export interface Change {
  dir: string;
  path: string;
  before?: string;
  after?: string;
}

export interface Plan {
  changes: Change[];
  /** Files that stand in the way, and are not ours to replace. */
  conflicts: string[];
  unchanged: number;
}

function* listFiles(dir: string, flat?: boolean, prefix = ""): Generator<string> {
  for (const entry of readdirSync(join(dir, prefix), { withFileTypes: true })) {
    if (entry.isFile()) yield prefix + entry.name.normalize();
    else if (entry.isDirectory() && !flat && !/^(\.|node_modules$)/.test(entry.name)) {
      yield* listFiles(dir, flat, `${prefix}${entry.name}/`);
    }
  }
}

/** Empty for a file that cannot be read, which therefore is not ours. */
function readHead(file: string): string {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "r");
    const buffer = Buffer.alloc(STAMP_REACH);
    return buffer.toString("utf8", 0, readSync(descriptor, buffer));
  } catch {
    return "";
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function planWrites({ dir, owner, files }: OutputFolder, plan: Plan): void {
  for (const [path, text] of files) {
    const file = join(dir, path);
    const after = addStamp(text, owner, path);
    const stats = lstatSync(file, { throwIfNoEntry: false });
    const before = stats && (stats.isFile() ? readFileSync(file, "utf8") : "");
    const stamp = readStamp(before ?? after);
    if (stamp?.path !== path) plan.conflicts.push(`${file}: Iconlayer did not generate it`);
    else if (stamp.owner !== owner) {
      plan.conflicts.push(`${file}: it belongs to \`iconlayer ${stamp.owner}\``);
    }
    // Git on Windows checks text out with CRLF, which is no reason to fail a check.
    else if (before?.replaceAll("\r\n", "\n") === after) plan.unchanged++;
    else plan.changes.push({ dir, path, before, after });
  }
}

function planRemovals({ dir, owner, files, flat }: OutputFolder, plan: Plan): void {
  if (!lstatSync(dir, { throwIfNoEntry: false })) return;
  for (const path of listFiles(dir, flat)) {
    if (files.has(path) || !STAMPABLE.test(path)) continue;
    const stamp = readStamp(readHead(join(dir, path)));
    if (stamp?.owner === owner && stamp.path === path) {
      plan.changes.push({ dir, path, before: readFileSync(join(dir, path), "utf8") });
    }
  }
}

/** Compares what is wanted with what is on disk, and changes nothing. */
export function planChanges(folders: readonly OutputFolder[]): Plan {
  const plan: Plan = { changes: [], conflicts: [], unchanged: 0 };
  for (const folder of folders) {
    planWrites(folder, plan);
    planRemovals(folder, plan);
  }
  return plan;
}
