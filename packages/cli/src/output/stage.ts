import { mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { isFolder } from "../is-folder.js";

// A stage is a folder inside the output, in which files wait to be renamed into their places.

/** Earlier releases wrote no process id. */
const STAGE = /^\.iconlayer-(?:(\d+)-)?[a-z\d]{6}$/i;
const STAGED_FILE = /^\d+\.(new|old)$/;

export function createStage(dir: string): string {
  mkdirSync(dir, { recursive: true });
  return mkdtempSync(join(dir, `.iconlayer-${process.pid}-`));
}

function isAnotherProcess(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** Removes what a killed run left. A run that is still writing to the same folder keeps its stage. */
export function removeDeadStages(dir: string): void {
  for (const name of isFolder(dir) ? readdirSync(dir) : []) {
    const [isStage, pid] = STAGE.exec(name) ?? [];
    const stage = join(dir, name);
    if (!isStage || !isFolder(stage) || (pid && isAnotherProcess(+pid))) continue;
    if (readdirSync(stage).every((file) => STAGED_FILE.test(file))) {
      rmSync(stage, { recursive: true, force: true });
    }
  }
}
