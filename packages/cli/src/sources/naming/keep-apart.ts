import { groupBy } from "../../group-by.js";
import type { Vocabulary } from "../styles.js";
import { nameOf, weightOf, type Entry } from "./entry.js";

/** The folders that tell a file from its namesakes. */
const homeOf = ({ categories, size }: Entry): string[] => [...categories, ...(size ? [size] : [])];

const namesakes = (entries: readonly Entry[]): Entry[][] => [...groupBy(entries, nameOf).values()];

/** Whether namesakes that differ in `traitOf` claim one weight. */
function clashes(
  group: readonly Entry[],
  vocabulary: Vocabulary,
  traitOf: (entry: Entry) => string,
): boolean {
  const byWeight = groupBy(group, (entry) => weightOf(entry, vocabulary));
  return [...byWeight.values()].some((rivals) => new Set(rivals.map(traitOf)).size > 1);
}

/** `broken/add-broken` says its style once. `round/moon-round` says it twice if `moon` is an icon too. */
export function dropRepeatedStyles(entries: readonly Entry[]): void {
  const stemsIn = groupBy(entries, ({ qualifiers }) => qualifiers.join("/"));
  for (const [style, styled] of stemsIn) {
    const taken = new Set(styled.map(nameOf));
    const elsewhere = new Set(
      [...stemsIn].flatMap(([other, them]) => (other === style ? [] : them.map((it) => it.stem))),
    );
    for (const entry of styled) {
      const { stem, qualifiers } = entry;
      if (taken.has(stem) || elsewhere.has(stem)) continue;
      entry.qualifiers = qualifiers.filter((word) => !stem.endsWith(`-${word}`));
    }
  }
}

/** An icon that is drawn for several sizes is one icon for each. */
export function keepSizesApart(entries: readonly Entry[]): void {
  for (const group of namesakes(entries)) {
    const sized = group.filter(({ size }) => size);
    if (new Set(sized.map(({ size }) => size)).size < 2) continue;
    for (const entry of sized) {
      entry.qualifiers.push(entry.size!);
      entry.size = undefined;
    }
  }
}

/** Leaves out a file that another folder has too, with the same name, weight and content. */
export function dropCopies(entries: readonly Entry[]): Entry[] {
  const twins = groupBy(entries, (entry) => [nameOf(entry), entry.word, entry.content].join());
  return [...twins.values()].flatMap((group) => {
    const [nearest] = group.map(homeOf).sort((a, b) => a.length - b.length);
    return group.filter((entry) => homeOf(entry).join() === nearest!.join());
  });
}

/** Where folders have different drawings under one name, all but the outermost add their own name to it. */
export function keepCategoriesApart(entries: readonly Entry[], vocabulary: Vocabulary): void {
  for (const group of namesakes(entries)) {
    if (!clashes(group, vocabulary, (entry) => homeOf(entry).join())) continue;
    const homes = group.map(homeOf);
    const isShared = (folder: string): boolean => homes.every((home) => home.includes(folder));
    for (const entry of group) {
      const telling = homeOf(entry).filter((folder) => !isShared(folder));
      entry.qualifiers.push(...telling);
      entry.keptApartBy ??= telling.at(-1);
    }
  }
}

/** `round/moon` is `round-moon`, where `moon-round` is the name of another drawing. */
export function keepStemsApart(entries: readonly Entry[], vocabulary: Vocabulary): void {
  for (const group of namesakes(entries)) {
    if (!clashes(group, vocabulary, ({ stem }) => stem)) continue;
    const longest = Math.max(...group.map(({ stem }) => stem.length));
    for (const entry of group.filter(({ stem }) => stem.length < longest)) {
      entry.stem = [...entry.qualifiers.splice(0), entry.stem].join("-");
    }
  }
}
