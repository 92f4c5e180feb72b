import { foldersUp, readManifest } from "@iconlayer/scan";
import { dirname } from "node:path";
import type { IconDraft } from "./icon-draft.js";

/** Steps that every version's default theme has. Any other may be a class that does not exist. */
const UTILITY = /^(size|w|h)-([0-3]\.5|[1-9]|1[01246]|2[04])$/;

const ranges = new Map<string, string | undefined>();

/** The version range of Tailwind that a folder's own package asks for. */
function tailwindRange(folder: string): string | undefined {
  if (!ranges.has(folder)) {
    const home = foldersUp(folder).find(readManifest);
    const { dependencies, devDependencies } = (home && readManifest(home)) || {};
    const { tailwindcss } = { ...dependencies, ...devDependencies } as { tailwindcss?: unknown };
    ranges.set(folder, typeof tailwindcss === "string" ? tailwindcss : undefined);
  }
  return ranges.get(folder);
}

/** Whether Tailwind's classes always set both sides, so that the icon's own size never shows. */
export function isSizedByTailwind({ site, classes }: IconDraft): boolean {
  const has = (prefix: string): boolean =>
    classes.always.some((name) => UTILITY.exec(name)?.[1] === prefix);
  const bySides = has("w") && has("h");
  const range = (bySides || has("size")) && tailwindRange(dirname(site.file.path));
  // `size-*` came with 3.4.
  return !!range && (bySides || /^\D*(3\.4|[4-9])/.test(range));
}
