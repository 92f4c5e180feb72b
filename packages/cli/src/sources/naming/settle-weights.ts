import type { IconWeight } from "@iconlayer/core";
import { groupBy } from "../../group-by.js";
import type { Vocabulary } from "../styles.js";
import { nameOf, weightOf, type Entry } from "./entry.js";

/** Beside `heart-outline`, `heart` is the fill, unless another file is. */
function findBareFill(group: readonly Entry[], vocabulary: Vocabulary): void {
  const named = (weight: IconWeight): Entry[] =>
    group.filter(({ word }) => vocabulary.weightOf(word) === weight);
  const hasOutline = named("regular").some(({ word }) => word !== "regular");
  if (!hasOutline || named("fill").length > 0) return;
  for (const entry of group) if (!entry.word) entry.isBareFill = true;
}

/** Of `circle-filled` and `circle-solid`, one is the fill of `circle` and the other an icon of its own. */
function releaseRivals(rivals: readonly Entry[], vocabulary: Vocabulary): void {
  const bareRank = -1;
  const rankOf = ({ word }: Entry): number =>
    word && word !== "regular" ? vocabulary.rankOf(word) : bareRank;
  const best = Math.min(...rivals.map(rankOf));
  for (const entry of rivals.filter((rival) => rankOf(rival) > best)) {
    entry.stem = `${entry.stem}-${entry.word}`;
    entry.word = undefined;
    entry.isSuffix = false;
  }
}

/** Leaves one word for each weight of an icon. Files that use the very same word remain a collision. */
export function settleWeights(entries: readonly Entry[], vocabulary: Vocabulary): void {
  for (const group of groupBy(entries, nameOf).values()) {
    findBareFill(group, vocabulary);
    for (const rivals of groupBy(group, (entry) => weightOf(entry, vocabulary)).values()) {
      if (rivals.length > 1) releaseRivals(rivals, vocabulary);
    }
  }
}
