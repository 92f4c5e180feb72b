import type { IconWeight } from "@iconlayer/core";
import type { Vocabulary } from "../styles.js";

/** What is known of one file on its way to a name and a weight. Every word is in kebab case. */
export interface Entry {
  path: string;
  /** Equal for files with the same content. */
  content: string;
  /** The folders that say nothing of the style, outermost first. */
  categories: string[];
  /** The folder that is named for a size, if any. */
  size?: string | undefined;
  stem: string;
  /** Whether the stem ends in a folder's name or a property's value, and so not in a suffix. */
  isWhole: boolean;
  /** What follows the stem in the icon's name, to tell it from others. */
  qualifiers: string[];
  /** The word that gives its weight. With none it is regular, unless it `isBareFill`. */
  word?: string | undefined;
  /** Whether that word was taken from the end of the file's name. */
  isSuffix?: boolean;
  isBareFill?: boolean;
  /** The folder that its name has only because another file has the same stem. */
  keptApartBy?: string | undefined;
}

export const nameOf = ({ stem, qualifiers }: Entry): string =>
  [stem, ...qualifiers].filter(Boolean).join("-") || "icon";

export function weightOf(entry: Entry, vocabulary: Vocabulary): IconWeight {
  return vocabulary.weightOf(entry.word) ?? (entry.isBareFill ? "fill" : "regular");
}

export const isSize = (word: string): boolean => /^\d+(-?(px|dp|pt|x-?\d+))?$/.test(word);

export const withoutSuffix = (name: string, suffix: string): string =>
  name.slice(0, -suffix.length - 1);
