import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { CliError } from "../../cli-error.js";
import { decodeSource } from "./decode-source.js";

export interface Manifest {
  name?: string;
  workspaces?: unknown;
  dependencies?: object;
  devDependencies?: object;
  peerDependencies?: object;
}

/** The real path of the folder that a command was given. */
export function openFolder(dir: string): string {
  if (!existsSync(dir)) {
    throw new CliError(`The folder ${dir} does not exist. Name the folder of your source code.`, 2);
  }
  if (!statSync(dir).isDirectory()) {
    throw new CliError(`${dir} is a file. Name a folder, such as ${dirname(dir)}.`, 2);
  }
  return realpathSync(dir);
}

/** Undefined where the folder has no package.json. One that cannot be parsed counts as empty. */
export function readManifest(folder: string): Manifest | undefined {
  const path = join(folder, "package.json");
  if (!existsSync(path)) return undefined;
  try {
    return Object(JSON.parse(decodeSource(readFileSync(path)).text)) as Manifest;
  } catch {
    return {};
  }
}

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
