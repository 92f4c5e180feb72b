import { classifySpecifier, iconExportName, openIconSet } from "@iconlayer/scan";
import { workerData } from "node:worker_threads";
import { openCache } from "./open-cache.js";
import type { ReadAhead } from "./read-ahead.js";

const { root, imports }: ReadAhead = workerData;
const cache = openCache(root);
const distinct = new Map(imports.map((each) => [`${each.specifier} ${each.name}`, each]));
for (const { specifier, folder, name } of distinct.values()) {
  const set = openIconSet(specifier, folder);
  set?.keepIn(cache);
  set?.read(iconExportName(classifySpecifier(specifier)!, name === "*" ? "default" : name) ?? "");
}
