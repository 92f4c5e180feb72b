import { findPackage, LIBRARIES } from "@iconlayer/scan";
import { readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";

interface Manifest {
  name?: string;
  dependencies?: object;
  peerDependencies?: object;
}

const WATCHED = ["@iconlayer/react", ...LIBRARIES.map((library) => library.package)];

const manifests = new Map<string, Manifest>();

function readManifest(folder: string): Manifest {
  if (!manifests.has(folder)) {
    try {
      manifests.set(
        folder,
        JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest,
      );
    } catch {
      manifests.set(folder, {});
    }
  }
  return manifests.get(folder)!;
}

/** For the layer and each icon library, a dependency that uses it too. `files` are in dependencies. */
export function readDependents(files: Iterable<string>): Map<string, string> {
  const dependents = new Map<string, string>();
  const folders = new Set(
    [...files].map((path) => /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(path)![0]),
  );
  for (const folder of folders) {
    const { name = "", dependencies = {}, peerDependencies } = readManifest(folder);
    if (name.startsWith("@iconlayer/")) continue;
    const uses = { ...dependencies, ...peerDependencies };
    for (const watched of WATCHED) if (watched in uses) dependents.set(watched, name);
    // Only React libraries lead to more icons, which keeps this walk short.
    if (!("react" in uses)) continue;
    for (const dependency of Object.keys(dependencies)) {
      const next = findPackage(dependency, folder);
      if (next) folders.add(realpathSync.native(next));
    }
  }
  return dependents;
}
