import { mkdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { deferSignals } from "../defer-signals.js";
import type { Change } from "./plan-changes.js";
import { createStage } from "./stage.js";

function removeEmptyFolders(dir: string, path: string): void {
  try {
    for (let folder = dirname(path); folder !== "."; folder = dirname(folder)) {
      rmdirSync(join(dir, folder));
    }
  } catch {
    // It still holds something.
  }
}

/**
 * Makes every change or none. All bytes, those for going back included, are first written beside
 * their place, so a full disk stops the run before it has changed anything. The rest is renames.
 */
export function applyChanges(changes: readonly Change[]): void {
  const stages = new Map<string, string>();
  const undo: (() => void)[] = [];
  deferSignals();

  try {
    const staged = changes.map((change, index) => {
      const { dir, before, after } = change;
      if (!stages.has(dir)) stages.set(dir, createStage(dir));
      const base = join(stages.get(dir)!, String(index));
      const [next, previous] = [`${base}.new`, `${base}.old`];
      if (after !== undefined) writeFileSync(next, after);
      if (before !== undefined) writeFileSync(previous, before);
      return { ...change, next, previous };
    });

    // Removals go last, so that a running bundler never sees an import of a missing file.
    staged.sort((a, b) => Number(a.after === undefined) - Number(b.after === undefined));
    for (const { dir, path, before, after, next, previous } of staged) {
      const file = join(dir, path);
      if (path.includes("/")) mkdirSync(dirname(file), { recursive: true });
      if (after === undefined) rmSync(file);
      else renameSync(next, file);
      undo.push(() => (before === undefined ? rmSync(file) : renameSync(previous, file)));
    }
  } catch (error) {
    for (const step of undo.reverse()) step();
    throw error;
  } finally {
    for (const stage of stages.values()) rmSync(stage, { recursive: true, force: true });
    for (const { dir, path } of changes) removeEmptyFolders(dir, path);
  }
}
