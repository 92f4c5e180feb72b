import { classifySpecifier, findPackage, type SourceFile } from "@iconlayer/scan";
import { dirname, join } from "node:path";
import type { Plan } from "./plan.js";

/** The files that a file's names were followed into, and the manifests of their libraries. */
export function filesBehind({ graph, flow }: Plan, { path }: SourceFile): string[] {
  const found = new Set([path]);
  for (const each of found) {
    flow.origins.followed.get(each)?.forEach((next) => found.add(next));
    const file = graph.files.get(each);
    for (const specifier of file ? graph.specifiersOf(file) : []) {
      const name = classifySpecifier(specifier)?.library.package;
      // By its link, since an upgrade may leave the old version's real folder as it was.
      const folder = name && findPackage(name, dirname(each));
      if (folder) found.add(join(folder, "package.json"));
    }
  }
  return [...found].slice(1);
}
