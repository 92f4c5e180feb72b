import { existsSync } from "node:fs";
import { join } from "node:path";
import { readSource } from "./decode-source.js";

/** The fields of a package.json that are read. Nothing has checked their types. */
export interface Manifest {
  name?: string;
  version?: string;
  type?: string;
  license?: string;
  workspaces?: unknown;
  dependencies?: object;
  devDependencies?: object;
  peerDependencies?: object;
  optionalDependencies?: object;
}

/** Undefined where the folder has no package.json. One that cannot be parsed counts as empty. */
export function readManifest(folder: string): Manifest | undefined {
  const path = join(folder, "package.json");
  if (!existsSync(path)) return undefined;
  try {
    return Object(JSON.parse(readSource(path))) as Manifest;
  } catch {
    return {};
  }
}
