import type { IconName } from "../../meanings/read-name.js";

const OPPOSITES = new Map(
  [
    ["up", "down"],
    ["left", "right"],
    ["in", "out"],
    ["cw", "ccw"],
    ["horizontal", "vertical"],
    ["ascending", "descending"],
    ["plus", "minus"],
    ["check", "x"],
  ].flatMap(([first, second]): [string, string][] => [
    [first!, second!],
    [second!, first!],
  ]),
);

/** How two names differ in "off", a direction, a plus or the like. */
export interface MarkChange {
  /** Completes "It …". */
  text: string;
  /** How much worse it makes a match. */
  cost: number;
}

const quote = (words: readonly string[]): string => `"${words.join(" ")}"`;

/**
 * The cost between names that the table ties. They may differ in marks, as `zoom-in` has a plus, but
 * a drawing that keeps "off" and the order of its directions is still the better one.
 */
export function listedCost({ marks: from }: IconName, { marks: to }: IconName): number {
  const isMirrored = from.join() !== to.join() && from.join() === to.toReversed().join();
  return isMirrored || (from.includes("off") && !to.includes("off")) ? 0.15 : 0;
}

export function compareMarks(from: IconName, to: IconName): MarkChange | undefined {
  if (from.marks.join() === to.marks.join()) return undefined;
  const dropped = from.marks.filter((mark) => !to.marks.includes(mark));
  const added = to.marks.filter((mark) => !from.marks.includes(mark));
  if (added.length === 0 && dropped.length > 0) {
    return { text: `drops ${quote(dropped)}`, cost: 0.05 };
  }
  if (dropped.length === 0 && added.length > 0) {
    return { text: `adds ${quote(added)}`, cost: added.includes("off") ? 0.3 : 0.12 };
  }
  const isReversed = dropped.some((mark) => added.includes(OPPOSITES.get(mark) ?? ""));
  // A cross can stand for a slash, and the reverse.
  const isNegation = [...dropped, ...added].every((mark) => mark === "off" || mark === "x");
  const mild = isNegation ? 0 : 0.12;
  return {
    text: `changes ${quote(from.marks)} to ${quote(to.marks)}`,
    cost: isReversed ? 0.35 : mild,
  };
}
