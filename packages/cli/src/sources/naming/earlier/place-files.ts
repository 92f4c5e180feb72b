import type { IconWeight } from "@iconlayer/core";
import { splitName } from "../icon-name.js";
import { readFileName } from "./read-file-name.js";
import type { Styles } from "../../styles.js";

/** The icon and the weight that a file draws. */
export interface Placement {
  path: string;
  name: string;
  weight: IconWeight;
  /** The end of the file's name, if that is what gave the weight. */
  suffix?: string | undefined;
}

interface Entry {
  path: string;
  /** Outermost first. All of these names are in kebab case. */
  folders: string[];
  stem: string;
  style?: string | undefined;
  unnamed?: boolean | undefined;
}

const kebab = (text: string): string => splitName(text).join("-");
const joined = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join("-");

function groupBy(entries: Entry[], keyOf: (entry: Entry) => string): Map<string, Entry[]> {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const key = keyOf(entry);
    if (!groups.get(key)?.push(entry)) groups.set(key, [entry]);
  }
  return groups;
}

/** A folder is a style, not a category, if it repeats a name from a weight's folder beside it. */
function discoverStyles(entries: Entry[], known: Styles): Styles {
  const slots = ({ folders, stem }: Entry): [folder: string, slot: string][] =>
    folders.map((folder, at) => [folder, `${folders.with(at, "*").join("/")}/${stem}`]);
  const all = entries.flatMap(slots);
  const styled = new Set(all.filter(([folder]) => known.has(folder)).map(([, slot]) => slot));
  const found = all.filter(([, slot]) => styled.has(slot));
  return new Map([...found.map(([folder]) => [folder, "own"] as const), ...known]);
}

/** Turns `add/bold.svg` into what Figma calls `add/Weight=Bold.svg`, but not `editor/bold.svg`. */
function markFolderPerIcon(entries: Entry[], styles: Styles): void {
  for (const group of groupBy(entries, ({ folders }) => folders.join("/")).values()) {
    const folder = group[0]!.folders.at(-1);
    if (!folder || styles.has(folder) || group.length < 2) continue;
    if (!group.every(({ stem }) => styles.has(stem))) continue;
    for (const entry of group) Object.assign(entry, { style: entry.stem, stem: "", unnamed: true });
  }
}

/**
 * Decides each file's icon and weight. Paths have forward slashes and lie under a folder called
 * `root`, which names a Figma variant that has no folder of its own.
 */
export function placeFiles(paths: readonly string[], known: Styles, root: string): Placement[] {
  const entries = paths.map((path): Entry => {
    const folders = path.split("/");
    const { words, ...rest } = readFileName(folders.pop()!.slice(0, -".svg".length), known);
    return { path, folders: folders.map(kebab), stem: words.join("-"), ...rest };
  });
  markFolderPerIcon(entries, known);
  const styles = discoverStyles(entries, known);
  const longestFirst = [...known.keys()].sort((a, b) => b.length - a.length);
  const suffixOf = (stem: string): string | undefined =>
    longestFirst.find((style) => stem.endsWith(`-${style}`));
  const without = (stem: string, suffix: string): string => stem.slice(0, -suffix.length - 1);

  // A name that ends like a weight is whole if another file builds on it (`traffic-light-bold`),
  // or if a folder of another weight has it too (`regular/text-bold`).
  const whole = new Set<string>();
  for (const { stem, folders, style } of entries) {
    const suffix = suffixOf(stem);
    const stated = style ?? folders.findLast((folder) => styles.has(folder));
    if (suffix) whole.add(stated && stated !== suffix ? stem : without(stem, suffix));
  }

  return entries.map(({ path, folders, stem, style, unnamed }) => {
    const outer = [...folders];
    let name = unnamed ? joined(outer.pop() ?? kebab(root), stem) : stem;
    const stated = [...outer, style ?? ""].filter((word) => styles.has(word));
    const isWeight = (word: string): boolean => styles.get(word) !== "own";
    const given = stated.findLast(isWeight);

    let suffix = unnamed || whole.has(stem) ? undefined : suffixOf(stem);
    if (stated.length > 0 && suffix !== given) suffix = undefined;
    if (suffix && isWeight(suffix)) name = without(stem, suffix);
    else suffix = undefined;
    for (const word of stated) {
      if (!isWeight(word) && !name.endsWith(`-${word}`)) name = joined(name, word);
    }
    const weight = (styles.get(given ?? suffix ?? "") ?? "regular") as IconWeight;
    return { path, name: name || "icon", weight, suffix: given ? undefined : suffix };
  });
}
