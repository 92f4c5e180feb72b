import { foldersUp } from "@iconlayer/scan";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";

/** A sentence to add where a package is not found. Empty unless only Yarn could find it. */
export function installHint(dir: string, command: string): string {
  const isPlugAndPlay = foldersUp(resolve(dir)).some((each) => existsSync(join(each, ".pnp.cjs")));
  return isPlugAndPlay && !process.versions.pnp
    ? ` This project uses Yarn's Plug'n'Play, so run \`yarn iconlayer ${command}\`.`
    : "";
}
