import { dirname } from "node:path";
import type { Origin } from "../values/origins.js";
import { openIconSet, type IconSet } from "../libraries/index.js";

const byFolder = new Map<string, IconSet | undefined>();

/** The set behind a library's export, as installed for the file that imports it. */
export function installedSet({ source, file }: Origin & { kind: "library" }): IconSet | undefined {
  if (!source.set) return undefined;
  const folder = dirname(file.path);
  const key = `${folder}\0${source.set}`;
  if (!byFolder.has(key)) byFolder.set(key, openIconSet(source.set, folder));
  return byFolder.get(key);
}
