import { findPackage, foldersUp, readManifest, relativePath } from "@iconlayer/scan";
import { dirname, join } from "node:path";

/** Says which packages must add a dependency that their rewritten files import, if any must. */
export function missingDependency(name: string, paths: readonly string[]): string | undefined {
  const folders = [...new Set(paths.map((path) => dirname(path)))];
  const packages = new Set(folders.flatMap((folder) => foldersUp(folder).find(readManifest) ?? []));
  const lacking = [...packages].sort().flatMap((folder) => {
    const { dependencies, devDependencies, peerDependencies, name: own } = readManifest(folder)!;
    if (name in { ...dependencies, ...devDependencies, ...peerDependencies }) return [];
    const manifest = relativePath(".", join(folder, "package.json"));
    return own ? `${own} (${manifest})` : manifest;
  });
  const isInstalled = folders.every((folder) => findPackage(name, folder));
  const imports = `The rewritten files import ${name}${isInstalled ? "" : ", which is not installed"}.`;
  if (lacking.length > 0) return `${imports} Add it to the dependencies of ${lacking.join(", ")}.`;
  return isInstalled ? undefined : `${imports} Install it.`;
}
