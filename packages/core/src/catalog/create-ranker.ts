import { oneTypoApart } from "./one-typo-apart.js";
import { toWords } from "./to-words.js";

/**
 * One icon in a search index of format 1. Its library published neither `related`, which are words
 * for a part of it, nor `synonyms`, which stand for all of it. Some indexes lack those.
 */
export type IndexEntry = readonly [
  name: string,
  exportName: string,
  aliases: readonly string[],
  tags: readonly string[],
  related: readonly string[],
  synonyms?: readonly string[],
];

/** How much a word counts, by where it was found. */
const FIELD = { name: 10, alias: 7, synonym: 8, related: 6.4, tag: 4 };
/** How much of that is left, by how it matched. */
const MATCH = { exact: 1, plural: 0.9, prefix: 0.35, typo: 0.3 };
/** What a query adds by being the icon's whole name, which must beat any sum of words. */
const WHOLE_NAME = { exact: 100, synonym: 60, typo: 50 };
/** Words that an icon need not have: "go back", `Trash2`. */
const OPTIONAL = /^(icon|go|to|the|an?|of|my|alt|simple|outlined?|\d+)$/;
/** Between equal matches, the plainer icon: `trash-x` before `trash-x-filled`. */
const COST_OF_LETTER = 0.001;
/** A query may be pasted text of any length. */
const LONGEST_QUERY = 200;

/** How a word may differ from the terms that it matches. */
interface Leeway {
  prefix: boolean;
  typos: boolean;
}

function closeness(word: string, term: string, { prefix, typos }: Leeway): number {
  if (term === word) return MATCH.exact;
  const [short, long] = word.length < term.length ? [word, term] : [term, word];
  if (short.length > 2 && (long === `${short}s` || long === `${short}es`)) return MATCH.plural;
  if (prefix && term.startsWith(word)) return MATCH.prefix;
  // Nearly every short word is one letter from another.
  return typos && word.length > 2 && long.length > 3 && oneTypoApart(word, term) ? MATCH.typo : 0;
}

/** A name, an alias or a tag, and the icons that have it. */
interface Phrase {
  words: string[];
  holders: { at: number; weight: number }[];
}

/** Icons share most of their tags, so each distinct text is split, and matched, only once. */
function collectPhrases(entries: readonly IndexEntry[]): Phrase[] {
  const phrases = new Map<string, Phrase>();
  entries.forEach(([name, , aliases, tags, related, synonyms = []], at) => {
    const add = (texts: readonly string[], weight: number): void => {
      for (const text of texts) {
        if (!phrases.has(text)) phrases.set(text, { words: toWords(text), holders: [] });
        phrases.get(text)!.holders.push({ at, weight });
      }
    };
    add([name], FIELD.name);
    add(aliases, FIELD.alias);
    add(synonyms, FIELD.synonym);
    add(related, FIELD.related);
    add(tags, FIELD.tag);
  });
  return [...phrases.values()];
}

/** How much each icon has of one word. */
function scoreWord(word: string, isLast: boolean, phrases: readonly Phrase[]): Map<number, number> {
  // A word that the index knows is no typo: "heart" should not bring every "heat".
  const typos = !phrases.some(({ words }) => words.includes(word));
  // Nor is it half typed, if another follows it: "star off" is not "start off".
  const leeway = { typos, prefix: typos || isLast };
  const scores = new Map<number, number>();
  for (const { words, holders } of phrases) {
    // One word of a phrase says less than the phrase, which may be typed without its spaces.
    const share = 0.5 + 0.5 / words.length;
    const match = Math.max(
      closeness(word, words.join(""), leeway),
      ...words.map((term) => closeness(word, term, leeway) * share),
    );
    if (match === 0) continue;
    for (const { at, weight } of holders) {
      scores.set(at, Math.max(scores.get(at) ?? 0, weight * match));
    }
  }
  return scores;
}

/** What a query adds by standing for a whole icon, as its name or a synonym does. */
function scoreWhole([name, exportName, aliases, , , synonyms = []]: IndexEntry, whole: string) {
  const isWhole = (text: string): boolean => text.replaceAll("-", "") === whole;
  if (exportName.toLowerCase() === whole || isWhole(name)) return WHOLE_NAME.exact;
  return aliases.some(isWhole) || synonyms.some(isWhole) ? WHOLE_NAME.synonym : 0;
}

/** Returns a search that gives the positions of the entries that match every word, best first. */
export function createRanker(entries: readonly IndexEntry[]): (query: string) => number[] {
  const phrases = collectPhrases(entries);
  return (query) => {
    const typed = toWords(query.slice(0, LONGEST_QUERY));
    const whole = typed.join("");
    const withoutIcon = typed.filter((word) => word !== "icon").join("");
    const meant = typed.filter((word) => !OPTIONAL.test(word));
    const scoreOf = (word: string) => scoreWord(word, word === typed.at(-1), phrases);
    const needed = (meant.length > 0 ? meant : typed).map(scoreOf);
    // These still tell `heading-2` from `heading-1`, and `letter-a` from `letter-b`.
    const numbers = meant.length > 0 ? typed.filter((word) => /^(\d+|a)$/.test(word)) : [];
    const byWord = [...needed, ...numbers.map(scoreOf)];

    const ranked: { at: number; score: number }[] = [];
    entries.forEach((entry, at) => {
      const [name] = entry;
      let score = needed.every((scores) => scores.has(at))
        ? byWord.reduce((sum, scores) => sum + (scores.get(at) ?? 0), 0)
        : 0;
      const asWhole = scoreWhole(entry, whole) || (score && scoreWhole(entry, withoutIcon));
      if (asWhole) score += asWhole;
      // "shoping cart" is still that icon's name, whatever else is tagged with both words.
      else if (score && typed.length > 1 && oneTypoApart(whole, name.replaceAll("-", "")))
        score += WHOLE_NAME.typo;
      if (score) ranked.push({ at, score: score - name.length * COST_OF_LETTER });
    });
    return ranked.sort((a, b) => b.score - a.score).map(({ at }) => at);
  };
}
