import { diffArrays } from "diff";

/** Lines of the old text, and those of the new text that replace them. Each end is exclusive. */
export interface LineChange {
  oldStart: number;
  oldEnd: number;
  newStart: number;
  newEnd: number;
}

/** The shortest diff takes time with the square of its length, so it is given up at this many lines. */
const LONGEST_EXACT_DIFF = 1000;

function shortestChanges(old: string[], next: string[]): LineChange[] | undefined {
  const parts = diffArrays(old, next, { maxEditLength: LONGEST_EXACT_DIFF });
  if (!parts) return undefined;
  const changes: LineChange[] = [];
  let [oldEnd, newEnd] = [0, 0];
  for (const { added, removed, count } of parts) {
    const [oldStart, newStart] = [oldEnd, newEnd];
    if (!added) oldEnd += count;
    if (!removed) newEnd += count;
    if (added || removed) changes.push({ oldStart, oldEnd, newStart, newEnd });
  }
  return changes;
}

/** Ends a change at the nearest line that both sides have, reading no further than that. */
function changeAt(old: string[], next: string[], oldStart: number, newStart: number): LineChange {
  const [oldSeen, newSeen] = [new Map<string, number>(), new Map<string, number>()];
  for (let [i, j] = [oldStart, newStart]; i < old.length || j < next.length; i++, j++) {
    const [oldLine = "", newLine = ""] = [old[i], next[j]];
    if (oldLine && !oldSeen.has(oldLine)) oldSeen.set(oldLine, i);
    if (newLine && !newSeen.has(newLine)) newSeen.set(newLine, j);
    const [newEnd, oldEnd] = [newSeen.get(oldLine), oldSeen.get(newLine)];
    if (newEnd !== undefined) return { oldStart, oldEnd: i, newStart, newEnd };
    if (oldEnd !== undefined) return { oldStart, oldEnd, newStart, newEnd: j };
  }
  return { oldStart, oldEnd: old.length, newStart, newEnd: next.length };
}

function nearestChanges(old: string[], next: string[]): LineChange[] {
  const changes: LineChange[] = [];
  for (let [i, j] = [0, 0]; i < old.length || j < next.length; i++, j++) {
    if (old[i] === next[j]) continue;
    const change = changeAt(old, next, i, j);
    changes.push(change);
    [i, j] = [change.oldEnd, change.newEnd];
  }
  return changes;
}

/** How two lists of lines, each with its line end, differ. The time grows in step with their length. */
export const changedLines = (old: string[], next: string[]): LineChange[] =>
  shortestChanges(old, next) ?? nearestChanges(old, next);
