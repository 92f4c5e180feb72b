import { isThing, readName } from "../../meanings/read-name.js";
import { FRAMES } from "../../meanings/vocabulary.js";
import type { KnownIcon } from "./known-icon.js";
import type { Terms } from "./term-index.js";

/** A `file-search` is a file before it is a search, and a frame says least. */
const IN_NAME = { firstThing: 1.4, other: 1, frame: 0.6 };
/** Of an icon's subjects, those that it is named for say most. */
const AS_SUBJECT = { name: 2.5, alias: 1.5, tag: 1 };

const singular = (word: string): string => word.replace(/(?<=[a-z]{2}[^s])s$/, "");

/** The words of its name. */
export function nameTerms({ name: { words } }: KnownIcon): Terms {
  const first = words.find(isThing);
  const amountOf = (word: string): number => {
    if (word === first) return IN_NAME.firstThing;
    return FRAMES.has(word) ? IN_NAME.frame : IN_NAME.other;
  };
  return new Map(words.map((word) => [singular(word), amountOf(word)]));
}

/** The words for what it shows and stands for, from every source. */
export function subjectTerms({ name, aliases, tags, listing }: KnownIcon): Terms {
  const terms = new Map<string, number>();
  const add = (words: readonly string[], amount: number): void => {
    for (const term of words.map(singular)) {
      terms.set(term, Math.max(terms.get(term) ?? 0, amount));
    }
  };
  for (const tag of [...tags, ...(listing?.picture.words ?? [])]) {
    const { words } = readName(tag);
    add(words, AS_SUBJECT.tag / Math.sqrt(words.length));
  }
  for (const { words } of aliases) add(words.filter(isThing), AS_SUBJECT.alias);
  add(name.words.filter(isThing), AS_SUBJECT.name);
  return terms;
}
