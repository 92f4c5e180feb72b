// The plain rules pair only sure words, and judge a folder as a whole. Programs import the names that they
// give, so where `placeFiles` gives another, the plain one stays as an alias. These rules must not change.
import type { IconWeight } from "@iconlayer/core";
import { groupBy } from "../../group-by.js";
import { SURE_STYLES, type Styles } from "../styles.js";
import { withoutSuffix } from "./entry.js";
import { toKebab } from "./icon-name.js";
import type { Placement } from "./place-files.js";
import { readProperties } from "./read-properties.js";

interface PlainFile {
  path: string;
  folders: string[];
  stem: string;
  /** The style that a Figma property states. */
  style?: string | undefined;
  isNamedByFolder: boolean;
}

const joined = (...parts: string[]): string => parts.filter(Boolean).join("-");

function readPath(path: string, known: Styles): PlainFile {
  const folders = path.split("/");
  const { words, properties } = readProperties(folders.pop()!.slice(0, -".svg".length));
  const styled = properties.filter(({ value }) => known.has(value));
  const chosen =
    styled.find(({ key }) => key === "weight") ??
    styled.find(({ key }) => key === "style") ??
    styled.find(({ key }) => key !== "theme" && key !== "mode");
  const others = properties.filter((property) => property !== chosen).map(({ value }) => value);
  return {
    path,
    folders: folders.map(toKebab),
    stem: joined(...words, ...others),
    style: chosen?.value,
    isNamedByFolder: words.length === 0,
  };
}

function markFolderPerIcon(files: PlainFile[], known: Styles): void {
  for (const group of groupBy(files, ({ folders }) => folders.join("/")).values()) {
    const folder = group[0].folders.at(-1);
    if (!folder || known.has(folder) || group.length < 2) continue;
    if (!group.every(({ stem }) => known.has(stem))) continue;
    for (const file of group) {
      Object.assign(file, { style: file.stem, stem: "", isNamedByFolder: true });
    }
  }
}

/** A folder is a style of its own if it repeats any name from a style's folder beside it. */
function discoverStyles(files: PlainFile[], known: Styles): Styles {
  const slots = files.flatMap(({ folders, stem }) =>
    folders.map((folder, at) => ({ folder, slot: [...folders.with(at, "*"), stem].join("/") })),
  );
  const styled = new Set(slots.filter(({ folder }) => known.has(folder)).map(({ slot }) => slot));
  const found = slots.filter(({ slot }) => styled.has(slot));
  return new Map([...found.map(({ folder }) => [folder, "own"] as const), ...known]);
}

export function placePlainly(paths: readonly string[], given: Styles, root: string): Placement[] {
  const known = new Map([...SURE_STYLES, ...given]);
  const files = paths.map((path) => readPath(path, known));
  markFolderPerIcon(files, known);
  const styles = discoverStyles(files, known);
  const isWeight = (word: string): boolean => styles.get(word) !== "own";
  const longestFirst = [...known.keys()].sort((a, b) => b.length - a.length);
  const suffixOf = (stem: string): string | undefined =>
    longestFirst.find((style) => stem.endsWith(`-${style}`));

  const whole = new Set<string>();
  for (const { stem, folders, style } of files) {
    const suffix = suffixOf(stem);
    const stated = style ?? folders.findLast((folder) => styles.has(folder));
    if (suffix) whole.add(stated && stated !== suffix ? stem : withoutSuffix(stem, suffix));
  }
  const weightSuffixOf = ({ stem, isNamedByFolder }: PlainFile): string | undefined => {
    const suffix = isNamedByFolder || whole.has(stem) ? undefined : suffixOf(stem);
    return suffix && isWeight(suffix) ? suffix : undefined;
  };

  return files.map((file) => {
    const { path, stem, style = "" } = file;
    const outer = [...file.folders];
    let name = file.isNamedByFolder ? joined(outer.pop() ?? toKebab(root), stem) : stem;
    const stated = [...outer, style].filter((word) => styles.has(word));
    const suffix = weightSuffixOf(file);
    const word = stated.length > 0 ? stated.findLast(isWeight) : suffix;
    if (suffix && suffix === word) name = withoutSuffix(stem, suffix);
    for (const own of stated) {
      if (!isWeight(own) && !name.endsWith(`-${own}`)) name = joined(name, own);
    }
    const weight = (styles.get(word ?? "") ?? "regular") as IconWeight;
    return { path, name: name || "icon", weight };
  });
}
