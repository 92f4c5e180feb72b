import { decodeSource, relativePath } from "@iconlayer/scan";
import { changedLines, type LineChange } from "./changed-lines.js";
import type { EncodedRewrite } from "./encode-rewrite.js";

const CONTEXT = 3;

const printLines = (sign: string, lines: string[]): string =>
  lines
    .map((line) => sign + line + (line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n"))
    .join("");

/** Changes whose context would touch share a hunk. */
function toHunks(changes: LineChange[]): LineChange[][] {
  const hunks: LineChange[][] = [];
  for (const change of changes) {
    const hunk = hunks.at(-1);
    if (hunk && change.oldStart - hunk.at(-1)!.oldEnd <= 2 * CONTEXT) hunk.push(change);
    else hunks.push([change]);
  }
  return hunks;
}

function printHunk(hunk: LineChange[], old: string[], next: string[]): string {
  const [first, last] = [hunk[0]!, hunk.at(-1)!];
  const above = Math.min(CONTEXT, first.oldStart);
  const below = Math.min(CONTEXT, old.length - last.oldEnd);
  const range = (start: number, end: number): string => {
    const length = above + end - start + below;
    return `${start - above + (length > 0 ? 1 : 0)},${length}`;
  };
  let text = `@@ -${range(first.oldStart, last.oldEnd)} +${range(first.newStart, last.newEnd)} @@\n`;
  let printed = first.oldStart - above;
  for (const { oldStart, oldEnd, newStart, newEnd } of hunk) {
    text += printLines(" ", old.slice(printed, oldStart));
    text += printLines("-", old.slice(oldStart, oldEnd));
    text += printLines("+", next.slice(newStart, newEnd));
    printed = oldEnd;
  }
  return text + printLines(" ", old.slice(printed, printed + below));
}

/** A diff of the bytes, so that `git apply` takes it whatever the code page. UTF-16 is shown as text. */
export function diffOf({ path, before, after }: EncodedRewrite): Buffer {
  const name = relativePath(".", path);
  const linesOf = (bytes: Buffer): string[] => {
    const shown = before.includes(0) ? Buffer.from(decodeSource(bytes).text) : bytes;
    return shown.toString("latin1").match(/[^\n]*\n|[^\n]+/g) ?? [];
  };
  const [old, next] = [linesOf(before), linesOf(after)];
  const hunks = toHunks(changedLines(old, next)).map((hunk) => printHunk(hunk, old, next));
  return Buffer.concat([
    Buffer.from(`--- a/${name}\n+++ b/${name}\n`),
    Buffer.from(hunks.join(""), "latin1"),
  ]);
}
