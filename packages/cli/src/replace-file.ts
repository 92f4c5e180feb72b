import { accessSync, chmodSync, chownSync, constants, existsSync, realpathSync } from "node:fs";
import { renameSync, rmSync, statSync, writeFileSync } from "node:fs";

/** Where a process keeps a file's new bytes until they are all there. */
export const draftOf = (path: string, pid: number): string => `${path}.${pid}.tmp`;

/** Writes a file whole or not at all. Its mode, its owner and any link to it, stay as they are. */
export function replaceFile(path: string, bytes: Buffer): void {
  const exists = existsSync(path);
  const target = exists ? realpathSync(path) : path;
  // A rename would go past a read-only file.
  if (exists) accessSync(target, constants.W_OK);
  const draft = draftOf(target, process.pid);
  try {
    writeFileSync(draft, bytes);
    if (exists) {
      const { mode, uid, gid } = statSync(target);
      // Only root can give a file away, as it must in a container on a mounted checkout.
      if (process.getuid?.() === 0 && (uid !== 0 || gid !== statSync(draft).gid)) {
        chownSync(draft, uid, gid);
      }
      chmodSync(draft, mode);
    }
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}
