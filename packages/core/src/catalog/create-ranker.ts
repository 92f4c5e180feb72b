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
const FIELD = { name: 10, alias: 7, related: 5, tag: 4 };
/** How much of that is left, by how it matched. */
const MATCH = { exact: 1, plural: 0.9, prefix: 0.35, typo: 0.3 };

function closeness(word: string, term: string): number {
  if (term === word) return MATCH.exact;
  const [short, long] = word.length < term.length ? [word, term] : [term, word];
  if (short.length > 2 && (long === `${short}s` || long === `${short}es`)) return MATCH.plural;
  if (term.startsWith(word)) return MATCH.prefix;
  // Nearly every short word is one letter from another.
  return word.length > 2 && long.length > 3 && oneTypoApart(word, term) ? MATCH.typo : 0;
}

/** For each word of the index, the icons that have it and how much it counts for each. */
function invert(entries: readonly IndexEntry[]): Map<string, Map<number, number>> {
  const postings = new Map<string, Map<number, number>>();
  entries.forEach(([name, , aliases, tags, related], at) => {
    const add = (texts: readonly string[], weight: number): void => {
      for (const text of texts) {
        const words = toWords(text);
        // One word of a phrase says less than the phrase, which may be typed without its spaces.
        const part = weight * 0.8;
        for (const term of [...words, words.join("")]) {
          const icons = postings.get(term) ?? new Map<number, number>();
          const value = words.length > 1 && words.includes(term) ? part : weight;
          postings.set(term, icons.set(at, Math.max(icons.get(at) ?? 0, value)));
        }
      }
    };
    add([name], FIELD.name);
    add(aliases, FIELD.alias);
    add(related, FIELD.related);
    add(tags, FIELD.tag);
  });
  return postings;
}

/** Returns a search that gives the positions of the entries that match every word, best first. */
export function createRanker(entries: readonly IndexEntry[]): (query: string) => number[] {
  const postings = invert(entries);
  const spellings = entries.map(([name, exportName]) =>
    [name, `${name} icon`, exportName].map((text) => toWords(text).join("")),
  );

  const scoreWord = (word: string): Map<number, number> => {
    const scores = new Map<number, number>();
    for (const [term, icons] of postings) {
      const match = closeness(word, term);
      // A word that the index knows is no typo: "heart" should not bring every "heat".
      if (!match || (match === MATCH.typo && postings.has(word))) continue;
      for (const [at, weight] of icons)
        scores.set(at, Math.max(scores.get(at) ?? 0, weight * match));
    }
    return scores;
  };

  return (query) => {
    const typed = toWords(query.slice(0, 200));
    const whole = typed.join("");
    const meant = typed.filter((word) => word !== "icon");
    const byWord = (meant.length > 0 ? meant : typed).map(scoreWord);

    const ranked: [at: number, score: number][] = [];
    entries.forEach(([name], at) => {
      let score = byWord.every((scores) => scores.has(at))
        ? byWord.reduce((sum, scores) => sum + scores.get(at)!, 0)
        : 0;
      if (whole && spellings[at]!.includes(whole)) score += 100;
      // Between equal matches, the plainer icon: `trash` before `trash-x`.
      if (score) ranked.push([at, score - name.length / 1000]);
    });
    return ranked.sort((a, b) => b[1] - a[1]).map(([at]) => at);
  };
}
