import { foldersUp, isInside, relativePath } from "@iconlayer/scan";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { CliError } from "../cli-error.js";
import { draftOf, replaceFile } from "../replace-file.js";
import { atFile } from "../report-error.js";
import { count, list } from "../wording.js";
import type { EncodedRewrite } from "./encode-rewrite.js";

// A half-rewritten project looks like a whole one, and a second run would preserve its wrong look.
// So the old bytes are kept in a journal for as long as files are being written.

const JOURNAL = ".iconlayer-undo.json";

interface Journal {
  pid: number;
  /** A path from the journal's folder, the old bytes in base64, and a hash of the new. */
  files: { path: string; before: string; after: string }[];
}

const hashOf = (bytes: Buffer): string => createHash("sha256").update(bytes).digest("hex");

/** Records how to undo the rewrites. Call the result once they are all written, or all undone. */
export function startJournal(root: string, rewrites: readonly EncodedRewrite[]): () => void {
  const files = rewrites.map(({ path, before, after }) => ({
    path: relativePath(root, path),
    before: before.toString("base64"),
    after: hashOf(after),
  }));
  const path = join(root, JOURNAL);
  const journal: Journal = { pid: process.pid, files };
  writeFileSync(path, JSON.stringify(journal), { flush: true });
  return () => rmSync(path);
}

function readJournal(path: string): Journal {
  try {
    return JSON.parse(readFileSync(path, "utf8")) as Journal;
  } catch (error) {
    // The run was killed while it wrote the journal, and so before it changed anything.
    if (error instanceof SyntaxError) return { pid: 0, files: [] };
    throw error;
  }
}

function undo(folder: string, write: boolean): void {
  const journal = join(folder, JOURNAL);
  const { pid, files } = readJournal(journal);
  const present = files
    .map((file) => ({ ...file, path: resolve(folder, file.path) }))
    .filter(({ path }) => existsSync(path) && isInside(folder, realpathSync(path)))
    .map((file) => ({ ...file, bytes: readFileSync(file.path) }));
  const changed = present.filter(({ bytes, before }) => bytes.toString("base64") !== before);
  const edited = changed.filter(({ bytes, after }) => hashOf(bytes) !== after);
  const killed = "An earlier run was killed while it wrote its files";
  if (edited.length > 0) {
    const names = list(edited.map(({ path }) => relativePath(".", path)));
    throw new CliError(
      `${killed}, and these have been edited since, so it cannot be undone.\n${names}\nTake back all of that run's changes with your version control, delete ${relativePath(".", journal)}, and run again.`,
    );
  }
  if (!write) {
    if (changed.length === 0) return;
    throw new CliError(
      `${killed}, so the project is half rewritten. Run with --write, which puts those files back first.`,
    );
  }
  for (const { path, before } of changed) replaceFile(path, Buffer.from(before, "base64"));
  for (const { path } of present) {
    if (existsSync(draftOf(path, pid))) rmSync(draftOf(path, pid));
  }
  rmSync(journal);
  if (changed.length > 0) console.error(`${killed}. Put ${count(changed.length, "file")} back.`);
}

/** Undoes a killed run in or around a folder. Without `write`, it refuses to go on instead. */
export function undoKilledRun(dir: string, write: boolean): void {
  for (const folder of foldersUp(dir)) {
    const journal = join(folder, JOURNAL);
    if (existsSync(journal)) atFile(journal, () => undo(folder, write));
  }
}
