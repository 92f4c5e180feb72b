import { toWords } from "@iconlayer/core/internal";
import { BRAND_NAMES, BRANDS, COUNTED, DIRECTIONS, FRAMES, SIGNS } from "./vocabulary.js";
import { STYLE_WORDS, SYNONYMS, VARIANT_WORDS } from "./vocabulary.js";

/** What an icon's name says, in words that do not depend on its library. */
export interface IconName {
  /** Its letters and digits, without a style's word. */
  spelling: string;
  /** Each in its usual form, and without those of `variant`. */
  words: readonly string[];
  /** The same for names that say the same thing. Only the order of directions counts. */
  key: string;
  /** What tells it from another drawing of the same thing, as `2` or `simple`. */
  variant: string;
  /** Its directions in order, then its signs, such as `off` and `plus`. */
  marks: readonly string[];
  /** The brand whose logo it is. */
  logo: string | undefined;
}

const USUAL_WORDS = new Map(
  SYNONYMS.flatMap(([usual, ...others]) => others.map((other) => [other, usual!] as const)),
);
const LONGEST_PHRASE = 2;
const LOGO_WORDS = ["logo", "brand"];
/** In `file-download` and `file-arrow-down`, and no less in `file-down`, an arrow points down. */
const ARROW_WORDS = new Map([
  ["download", "down"],
  ["upload", "up"],
]);

function toUsualWords(words: readonly string[]): string[] {
  const usual: string[] = [];
  for (let at = 0; at < words.length; at++) {
    const phrase = USUAL_WORDS.get(words.slice(at, at + LONGEST_PHRASE).join("-"));
    usual.push(phrase ?? USUAL_WORDS.get(words[at]!) ?? words[at]!);
    if (phrase) at += LONGEST_PHRASE - 1;
  }
  return usual;
}

export const isThing = (word: string): boolean =>
  !FRAMES.has(word) && !DIRECTIONS.has(word) && !SIGNS.has(word);

/** Reads the words that mean something else when they are added to a thing. */
function readAdditions(words: readonly string[]): string[] {
  const things = words.filter((word) => isThing(word) && word !== "arrow");
  return words.flatMap((word, at) => {
    if (word === "arrow" && words.slice(0, at).some(isThing)) return [];
    if (things.length < 2) return word;
    if (at > 0 && (word === "slash" || word === "disabled")) return "off";
    return ARROW_WORDS.get(word) ?? word;
  });
}

function readLogo(words: readonly string[]): string | undefined {
  const own = words.filter(
    (word, at) => !LOGO_WORDS.includes(word) && (at === 0 || !isDecoration(word)),
  );
  const joined = own.join("");
  const isMarked = words.some((word) => LOGO_WORDS.includes(word));
  const isKnown = BRANDS.has(joined) || BRAND_NAMES.has(joined) || BRANDS.has(own[0] ?? "");
  return (isMarked || isKnown) && joined ? (BRAND_NAMES.get(joined) ?? joined) : undefined;
}

const isDecoration = (word: string): boolean =>
  VARIANT_WORDS.has(word) || FRAMES.has(word) || /^0?\d$/.test(word);

function splitVariant(all: readonly string[]): { words: string[]; variant: string } {
  const isVariant = (word: string, at: number): boolean => {
    if (at === 0) return false;
    // A number with a leading zero, or a size in pixels, counts nothing.
    if (/^(0\d|16|20|24|28|32|48)$/.test(word) || VARIANT_WORDS.has(word)) return true;
    const isLastNumber = /^\d$/.test(word) && at === all.length - 1;
    return isLastNumber && !COUNTED.has(all[at - 1]!) && !/^\d/.test(all[at - 1]!);
  };
  return {
    words: all.filter((word, at) => !isVariant(word, at)),
    variant: all.filter(isVariant).join("-"),
  };
}

const known = new Map<string, IconName>();

function read(name: string): IconName {
  const spelled = toWords(name).filter((word, at) => at === 0 || !STYLE_WORDS.has(word));
  const { words: own, variant } = splitVariant(spelled);
  const words = readAdditions(toUsualWords(own));
  const directions = words.filter((word) => DIRECTIONS.has(word));
  const others = words.filter((word) => !DIRECTIONS.has(word));
  // The order of `a-z`, of `0-1` and of `wide-narrow` is a direction too.
  const isOrdered =
    others.includes("wide") || others.filter((word) => word.length === 1).length > 1;
  return {
    spelling: spelled.join(""),
    words,
    key: [...(isOrdered ? others : others.toSorted()), ...directions].join(" "),
    variant,
    marks: [...directions, ...others.filter((word) => SIGNS.has(word)).sort()],
    logo: readLogo(spelled),
  };
}

/** Takes a name in any spelling, without its library's affixes. */
export function readName(name: string): IconName {
  if (!known.has(name)) known.set(name, read(name));
  return known.get(name)!;
}
