import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

/** A package's folder in the nearest `node_modules` that has it. It may be a link. */
export function findPackage(name: string, from: string): string | undefined {
  for (let folder = from; folder !== dirname(folder); folder = dirname(folder)) {
    const path = join(folder, "node_modules", name);
    if (existsSync(path)) return path;
  }
}
