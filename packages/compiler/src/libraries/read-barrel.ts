import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseSync } from "oxc-parser";

/** Where a barrel gets one of its exports. `imported` is `*` for a namespace. */
export interface Reexport {
  file: string;
  imported: string;
}

/** Each export that a barrel takes from another of its package's files. Nothing is run. */
export function readBarrel(barrel: string): Map<string, Reexport> {
  const { staticExports } = parseSync(barrel, readFileSync(barrel, "utf8"), {
    sourceType: "module",
  }).module;
  const folder = dirname(barrel);
  const found = new Map<string, Reexport>();
  for (const { entries } of staticExports) {
    let file: string | undefined;
    for (const { exportName, importName, moduleRequest } of entries) {
      if (!exportName.name || !moduleRequest?.value.startsWith(".")) continue;
      file ??= join(folder, moduleRequest.value);
      found.set(exportName.name, { file, imported: importName.name ?? "*" });
    }
  }
  return found;
}
