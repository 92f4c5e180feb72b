import { classifySpecifier, findPackage, type SourceFile } from "@iconlayer/scan";
import { dirname, join } from "node:path";
import type { Plan } from "./plan.js";

/** The files that a file's names were followed into, and the manifests of their libraries. */
export function filesBehind({ graph }: Plan, { path }: SourceFile): string[] {
  const found = new Set([path]);
  for (const each of found) {
    const file = graph.links.files.get(each);
    for (const specifier of file ? file.specifiers : []) {
      const name = classifySpecifier(specifier)?.library.package;
      // By its link, since an upgrade may leave the old version's real folder as it was.
      const folder = name && findPackage(name, dirname(each));
      if (folder) found.add(join(folder, "package.json"));
    }
  }
  return [...found].slice(1);
}
