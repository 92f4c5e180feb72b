import { digest, DiskCache, findFiles, foldersUp, isDependency } from "@iconlayer/scan";
import { readManifest, readSource } from "@iconlayer/scan";
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { ownFile, ownManifest } from "../own-package.js";

/** A cache outlives an upgrade, which may read or derive the same icons differently. */
function ownVersion(): string {
  const { version } = ownManifest();
  const path = ownFile("dist/esm/plan-build.js");
  // A linked checkout changes without a new version.
  return isDependency(path) ? version : `${version} ${statSync(path).mtimeMs}`;
}

/** patch-package changes a library without changing its version or its folder. */
function readPatches(root: string): string[] {
  return foldersUp(root)
    .map((folder) => join(folder, "patches"))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => findFiles(folder, { match: /\.patch$/ }).files)
    .map(readSource);
}

/** Where JavaScript tools keep their caches, in the package that holds the root. */
export const cacheFolder = (root: string): string =>
  join(foldersUp(root).find(readManifest) ?? root, "node_modules", ".cache", "iconlayer");

export const openCache = (root: string): DiskCache =>
  new DiskCache(cacheFolder(root), digest(JSON.stringify([ownVersion(), readPatches(root)])));
