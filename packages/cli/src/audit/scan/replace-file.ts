import { accessSync, chmodSync, constants, existsSync, realpathSync } from "node:fs";
import { renameSync, rmSync, statSync, writeFileSync } from "node:fs";

/** Writes a file whole or not at all. Its mode, and any link to it, stay as they are. */
export function replaceFile(path: string, bytes: Buffer): void {
  const exists = existsSync(path);
  const target = exists ? realpathSync(path) : path;
  // A rename would go past a read-only file.
  if (exists) accessSync(target, constants.W_OK);
  const draft = `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, bytes);
    if (exists) chmodSync(draft, statSync(target).mode);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}
