import type { IconWeight } from "@iconlayer/core";

/** What a style's files are: one weight of an icon, or icons of their own. */
export type StyleMeaning = IconWeight | "own";

/** By the style's word in kebab case. Of two words for one weight of an icon, the earlier gets it. */
export type Styles = ReadonlyMap<string, StyleMeaning>;

/** Every weight, in the order that output lists them. */
export const WEIGHT_ORDER: readonly IconWeight[] = [
  "thin",
  "light",
  "regular",
  "bold",
  "fill",
  "duotone",
];

/** Words that are a style wherever they stand. */
export const SURE_STYLES: Styles = new Map<string, StyleMeaning>([
  ...WEIGHT_ORDER.map((weight) => [weight, weight] as const),
  ["outline", "regular"],
  ["filled", "fill"],
  ["solid", "fill"],
  ["bulk", "duotone"],
  ["broken", "own"],
]);

/** Words that end a file's name as a weight only if the icon has another file. */
const PAIRED_STYLES: Styles = new Map<string, StyleMeaning>([
  ["outlined", "regular"],
  ["linear", "regular"],
  ["line", "regular"],
  ["stroke", "regular"],
  ["two-tone", "duotone"],
  ["twotone", "duotone"],
  ["duo-tone", "duotone"],
]);

/** These often tell two pictures apart, as in `pen` and `pen-line`, so the other file must name its weight too. */
export const COMMON_NOUNS: ReadonlySet<string> = new Set(["line", "linear", "stroke"]);

/** Beside a style's folder, a folder with such a name is a style too, and not a category. */
export const SHAPE_STYLES: ReadonlySet<string> = new Set([
  "round",
  "rounded",
  "sharp",
  "mini",
  "micro",
]);

/** The words of one source: the user's, then the built-in ones. */
export class Vocabulary {
  readonly #given: Styles;
  readonly #styles: Styles;
  readonly #longestFirst: string[];

  /** @param isInUse Leaves out the built-in words that the source is known not to use. */
  constructor(given: Styles = new Map(), isInUse: (word: string) => boolean = () => true) {
    const builtIn = [...SURE_STYLES, ...PAIRED_STYLES].filter(
      ([word]) => !given.has(word) && isInUse(word),
    );
    this.#given = given;
    this.#styles = new Map([...given, ...builtIn]);
    this.#longestFirst = [...this.#styles.keys()].sort((a, b) => b.length - a.length);
  }

  has(word: string): boolean {
    return this.#styles.has(word);
  }

  isGiven(word: string): boolean {
    return this.#given.has(word);
  }

  isSure(word: string): boolean {
    return this.isGiven(word) || SURE_STYLES.has(word);
  }

  weightOf(word: string | undefined): IconWeight | undefined {
    const meaning = this.#styles.get(word ?? "");
    return meaning === "own" ? undefined : meaning;
  }

  /** Lower for the word that gets a weight which two words claim. */
  rankOf(word: string): number {
    return [...this.#styles.keys()].indexOf(word);
  }

  /** The longest word that a name in kebab case ends with. */
  suffixOf(name: string): string | undefined {
    return this.#longestFirst.find((word) => name.endsWith(`-${word}`));
  }
}
