import type { IconSet } from "@iconlayer/scan";
import { existsSync } from "node:fs";
import { CliError } from "../cli-error.js";
import { listSets, neitherFolderNorLibrary, openLibrary } from "./library/open-library.js";

export interface LibrarySource {
  set: IconSet;
  /** All of them if undefined. */
  chosen?: { name: string; as?: string | undefined }[] | undefined;
}

/** Reads `lucide-react:Heart,Star=favourite`. Undefined for what names no library, so is a folder. */
export function parseLibrarySource(argument: string): LibrarySource | undefined {
  const [specifier = "", ...rest] = argument.split(":");
  const sets = openLibrary(specifier, process.cwd());
  if (!sets) {
    if (existsSync(argument)) return undefined;
    throw neitherFolderNorLibrary(argument);
  }
  if (sets.length > 1) {
    throw new CliError(`${specifier} has several sets. Choose from: ${listSets(sets)}.`, 2);
  }
  const set = sets[0]!;
  if (rest.length === 0) return { set };

  const chosen = rest
    .join(":")
    .replace(/\s*=\s*/g, "=")
    .split(/[\s,]+/)
    .filter(Boolean)
    .map((item) => {
      const [name, as, ...more] = item.split("=");
      if (!name || as === "" || more.length > 0) {
        throw new CliError(`Cannot read "${item}" in ${argument}. Write Heart, or Heart=like.`, 2);
      }
      return { name, as };
    });
  if (chosen.length === 0) {
    throw new CliError(`${argument} names no icon. List some, or drop the ":" for all.`, 2);
  }
  return { set, chosen };
}
