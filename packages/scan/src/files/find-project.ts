import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { readManifest } from "./read-manifest.js";

/** A folder and those above it, up to the top of its repository. */
export function foldersUp(folder: string): string[] {
  const isTop = folder === dirname(folder) || existsSync(join(folder, ".git"));
  return isTop ? [folder] : [folder, ...foldersUp(dirname(folder))];
}

/** The workspace around a folder, else its package, else the folder itself. */
export function findProject(folder: string): string {
  const folders = foldersUp(folder);
  const isWorkspace = (each: string): boolean =>
    existsSync(join(each, "pnpm-workspace.yaml")) || !!readManifest(each)?.workspaces;
  return folders.find(isWorkspace) ?? folders.find(readManifest) ?? folder;
}
