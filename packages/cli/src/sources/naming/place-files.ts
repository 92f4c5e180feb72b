import type { IconWeight } from "@iconlayer/core";
import type { Vocabulary } from "../styles.js";
import { nameOf, weightOf, type Entry } from "./entry.js";
import {
  dropCopies,
  dropRepeatedStyles,
  keepCategoriesApart,
  keepSizesApart,
  keepStemsApart,
} from "./keep-apart.js";
import { readFolders } from "./read-folders.js";
import { readPaths, type SourceFile } from "./read-paths.js";
import { readSuffixes } from "./read-suffixes.js";
import { settleWeights } from "./settle-weights.js";

/** The icon and the weight that a file draws. */
export interface Placement extends Pick<
  Entry,
  "path" | "word" | "isSuffix" | "isBareFill" | "keptApartBy"
> {
  name: string;
  weight: IconWeight;
}

/** Decides each file's icon and weight. The files lie under a folder called `root`. */
export function placeFiles(
  files: readonly SourceFile[],
  vocabulary: Vocabulary,
  root: string,
): Placement[] {
  const all = readFolders(readPaths(files, vocabulary, root), vocabulary);
  readSuffixes(all, vocabulary);
  dropRepeatedStyles(all);
  keepSizesApart(all);
  const entries = dropCopies(all);
  keepCategoriesApart(entries, vocabulary);
  keepStemsApart(entries, vocabulary);
  settleWeights(entries, vocabulary);
  return entries.map((entry) => ({
    ...entry,
    name: nameOf(entry),
    weight: weightOf(entry, vocabulary),
  }));
}
