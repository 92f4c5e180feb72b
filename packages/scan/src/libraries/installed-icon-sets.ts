import { LIBRARIES, type Library } from "@iconlayer/adapters/internal";
import { readdirSync } from "node:fs";
import type { IconSet } from "./icon-set.js";
import { openIconSet, packageOf } from "./open-icon-set.js";
import { resolveLibrary } from "./resolve-library.js";

function subpathsOf(library: Library, from: string): readonly string[] {
  if (library.sets !== "folders") return library.sets ?? [""];
  const root = resolveLibrary(library.package, from);
  const folder = root && packageOf(root, library)?.folder;
  if (!folder) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => `/${name}`)
    .sort();
}

/** Every set that the files of a folder can import, less those that are another's copy. */
export function installedIconSets(from: string): IconSet[] {
  return LIBRARIES.flatMap((library) =>
    subpathsOf(library, from).flatMap((path) => openIconSet(library.package + path, from) ?? []),
  );
}
