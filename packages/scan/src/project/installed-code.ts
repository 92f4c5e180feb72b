import { classifySpecifier } from "../libraries/classify-specifier.js";
import type { SourceFile } from "../syntax/source-file.js";
import { SOURCE_FILE } from "./find-files.js";
import { PLATFORM, type InstalledPackage } from "./installed-packages.js";
import { isLayerSpecifier } from "./is-iconlayer.js";
import type { Project } from "./project.js";

/** `export … from` another package, of which a package that only gathers others consists. */
const PASSES_ON_PACKAGE = /\bexport\s*(\*|\{[^}]*\})\s*from\s*["'][@\w]/;

const concernsIcons = (specifier: string): boolean =>
  /^react\b/.test(specifier) || isLayerSpecifier(specifier) || !!classifySpecifier(specifier);

const mayConcernIcons = ({ lists }: InstalledPackage, entry: SourceFile): boolean =>
  [...lists, ...entry.specifiers].some(concernsIcons) || entry.mentions(PASSES_ON_PACKAGE);

/**
 * The files that some entries lead to in the installed packages that may have to do with React or
 * icons. Nothing is parsed. Each package whose code leads to the layer is noted as using it, since
 * a package may import what it forgot to list.
 */
export function readInstalledCode(project: Project, entries: Iterable<string>): SourceFile[] {
  const { installed } = project;
  const found = new Map<SourceFile, InstalledPackage>();
  const users = new Map<InstalledPackage, Set<InstalledPackage>>();
  const reach = (path: string, from?: InstalledPackage): void => {
    const owner = SOURCE_FILE.test(path) ? installed.at(path) : undefined;
    const file = owner && project.file(path);
    if (!file) return;
    if (from) users.set(owner, (users.get(owner) ?? new Set()).add(from));
    if (!found.has(file) && (owner === from || mayConcernIcons(owner, file)))
      found.set(file, owner);
  };

  const usingLayer = new Set<InstalledPackage>();
  for (const path of entries) reach(path);
  for (const [file, owner] of found) {
    for (const specifier of file.specifiers) {
      if (isLayerSpecifier(specifier)) usingLayer.add(owner);
      else if (!PLATFORM.test(specifier) && !classifySpecifier(specifier)) {
        for (const path of project.resolveAll(specifier, file)) reach(path, owner);
      }
    }
  }
  for (const owner of usingLayer) {
    installed.noteUsesLayer(owner);
    users.get(owner)?.forEach((user) => usingLayer.add(user));
  }
  return [...found.keys()];
}
