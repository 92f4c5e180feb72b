import type { IconifyMetaData } from "@iconify/types";
import { isSize, withoutSuffix } from "../naming/entry.js";
import { toKebab } from "../naming/icon-name.js";
import { Vocabulary, type StyleMeaning } from "../styles.js";

export interface SetLayout {
  /** Each icon's name in the set, by the path that it would have in a folder of files. */
  names: Map<string, string>;
  /** What the folders of those paths stand for. */
  styles: Map<string, StyleMeaning>;
  /** Whether a word is one of the set's styles. */
  isInUse(word: string): boolean;
}

/** A word that ends fewer of a set's names is no style: `alarm-light` and `format-bold` are pictures. */
const LEAST_SHARE_OF_A_STYLE = 0.02;

/** What some sets call the style that others leave unnamed. */
const PLAIN_AFFIXES = new Set(["", "baseline"]);

const BUILT_IN = new Vocabulary();

/** `20-solid` is a size and a weight, `outline-rounded` a weight and a shape, and `bold-duotone` one weight. */
function readAffix(affix: string, title: string, styles: SetLayout["styles"]): string[] {
  if (PLAIN_AFFIXES.has(affix)) return BUILT_IN.weightOf(toKebab(title)) === "fill" ? ["fill"] : [];
  if (BUILT_IN.has(affix)) return [affix];
  const words = affix.split("-");
  const weights = words.flatMap((word) => BUILT_IN.weightOf(word) ?? []);
  if (weights.length > 1) {
    styles.set(affix, weights.includes("duotone") ? "duotone" : "own");
    return [affix];
  }
  for (const word of words) if (isSize(word) || !BUILT_IN.has(word)) styles.set(word, "own");
  return words;
}

function byLength(affixes: Record<string, string> = {}): [affix: string, title: string][] {
  return Object.entries(affixes).sort(([a], [b]) => b.length - a.length);
}

/** Lays a set's names out as files, with a folder for each style that it declares. */
export function toPaths(all: readonly string[], metadata: IconifyMetaData): SetLayout {
  const styles: SetLayout["styles"] = new Map();
  const [prefixes, suffixes] = [byLength(metadata.prefixes), byLength(metadata.suffixes)];
  const declared = new Set<string>();
  const names = new Map<string, string>();
  const endings = new Map<string | undefined, number>();

  for (const name of all) {
    const prefix = prefixes.find(([affix]) => !affix || name.startsWith(`${affix}-`));
    let stem = prefix?.[0] ? name.slice(prefix[0].length + 1) : name;
    const suffix = suffixes.find(([affix]) => !affix || stem.endsWith(`-${affix}`));
    if (suffix?.[0]) stem = withoutSuffix(stem, suffix[0]);
    const folders = [prefix, suffix].flatMap((it) => (it ? readAffix(...it, styles) : []));
    for (const folder of folders) declared.add(folder);
    names.set(`${[...folders, stem].join("/")}.svg`, name);
    const ending = BUILT_IN.suffixOf(stem);
    endings.set(ending, (endings.get(ending) ?? 0) + 1);
  }

  const isCommon = (word: string): boolean =>
    (endings.get(word) ?? 0) >= all.length * LEAST_SHARE_OF_A_STYLE;
  // Of two outlines, the one in strokes is the better regular, since other weights derive from it.
  if (declared.has("linear")) styles.set("linear", "regular");
  // By their words, so that the solid `bold-duotone` goes before `line-duotone`.
  const ordered = new Map([...styles].sort(([a], [b]) => (a < b ? -1 : 1)));
  return { names, styles: ordered, isInUse: (word) => declared.has(word) || isCommon(word) };
}
