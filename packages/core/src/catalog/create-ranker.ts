import { oneTypoApart } from "./one-typo-apart.js";
import { toWords } from "./to-words.js";

/** One icon in a search index of format 1. `related` are words that its library did not publish. */
export type IndexEntry = readonly [
  name: string,
  exportName: string,
  aliases: readonly string[],
  tags: readonly string[],
  related: readonly string[],
];

/** How much a word counts, by where it was found. */
const FIELD = { name: 10, alias: 7, related: 8, tag: 4 };
/** How much of that is left, by how it matched. */
const MATCH = { exact: 1, plural: 0.9, prefix: 0.35, typo: 0.3 };
/** What a query adds by being the icon's whole name, which must beat any sum of words. */
const WHOLE_NAME = { exact: 100, typo: 50 };
/** "delete" is what `trash` means, and only a part of what `trash-off` does. */
const RELATED_TO_COMPOUND = 0.8;
/** Between equal matches, the plainer icon: `trash-x` before `trash-x-filled`. */
const COST_OF_LETTER = 0.001;
/** A query may be pasted text of any length. */
const LONGEST_QUERY = 200;

function closeness(word: string, term: string, typos: boolean): number {
  if (term === word) return MATCH.exact;
  const [short, long] = word.length < term.length ? [word, term] : [term, word];
  if (short.length > 2 && (long === `${short}s` || long === `${short}es`)) return MATCH.plural;
  if (term.startsWith(word)) return MATCH.prefix;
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
  entries.forEach(([name, , aliases, tags, related], at) => {
    const add = (texts: readonly string[], weight: number): void => {
      for (const text of texts) {
        if (!phrases.has(text)) phrases.set(text, { words: toWords(text), holders: [] });
        phrases.get(text)!.holders.push({ at, weight });
      }
    };
    add([name], FIELD.name);
    add(aliases, FIELD.alias);
    add(related, FIELD.related * (name.includes("-") ? RELATED_TO_COMPOUND : 1));
    add(tags, FIELD.tag);
  });
  return [...phrases.values()];
}

/** How much each icon has of one word. */
function scoreWord(word: string, phrases: readonly Phrase[]): Map<number, number> {
  // A word that the index knows is no typo: "heart" should not bring every "heat".
  const typos = !phrases.some(({ words }) => words.includes(word));
  const scores = new Map<number, number>();
  for (const { words, holders } of phrases) {
    // One word of a phrase says less than the phrase, which may be typed without its spaces.
    const share = 0.5 + 0.5 / words.length;
    const match = Math.max(
      closeness(word, words.join(""), typos),
      ...words.map((term) => closeness(word, term, typos) * share),
    );
    if (match === 0) continue;
    for (const { at, weight } of holders) {
      scores.set(at, Math.max(scores.get(at) ?? 0, weight * match));
    }
  }
  return scores;
}

/** Returns a search that gives the positions of the entries that match every word, best first. */
export function createRanker(entries: readonly IndexEntry[]): (query: string) => number[] {
  const phrases = collectPhrases(entries);
  return (query) => {
    const typed = toWords(query.slice(0, LONGEST_QUERY));
    const whole = typed.join("");
    const meant = typed.filter((word) => word !== "icon");
    const byWord = (meant.length > 0 ? meant : typed).map((word) => scoreWord(word, phrases));

    const ranked: { at: number; score: number }[] = [];
    entries.forEach(([name, exportName], at) => {
      let score = byWord.every((scores) => scores.has(at))
        ? byWord.reduce((sum, scores) => sum + scores.get(at)!, 0)
        : 0;
      const joined = name.replaceAll("-", "");
      if (exportName.toLowerCase() === whole || joined === whole) score += WHOLE_NAME.exact;
      // "shoping cart" is still that icon's name, whatever else is tagged with both words.
      else if (score && typed.length > 1 && oneTypoApart(whole, joined)) score += WHOLE_NAME.typo;
      if (score) ranked.push({ at, score: score - name.length * COST_OF_LETTER });
    });
    return ranked.sort((a, b) => b.score - a.score).map(({ at }) => at);
  };
}
