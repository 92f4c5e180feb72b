import { statSync } from "node:fs";
import { TIME_RESOLUTION } from "../project/project.js";

/**
 * A text that changes when a file does, or a folder's list of names. None for one that may have
 * changed since `readAfter`, for then its times prove nothing.
 */
export function stampOf(path: string, readAfter: number): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats || stats.ctimeMs >= readAfter - TIME_RESOLUTION) return undefined;
  return `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
}
