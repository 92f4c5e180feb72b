import { findPackage, foldersUp } from "@iconlayer/scan";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CliError } from "../../cli-error.js";
import { installHint } from "../../install-hint.js";
import { atFile } from "../../report-error.js";
import type { Styles } from "../styles.js";
import { IconifySet } from "./iconify-set.js";

const SCOPE = "@iconify-json";

/** The set that a package's name stands for. Undefined if the name is not of that kind. */
export function openIconify(given: string, from: string, styles?: Styles): IconifySet | undefined {
  if (!given.startsWith(`${SCOPE}/`)) return undefined;
  const folder = findPackage(given, from);
  if (folder) return atFile(given, () => new IconifySet(given, folder, styles));
  throw new CliError(
    `${given} is not installed for ${from}. Install it with \`npm install --save-dev ${given}\`.${installHint(from, "…")}`,
  );
}

/** Plug'n'Play has no node_modules, so the manifest is read too. */
function namesIn(folder: string): string[] {
  const [installed, manifest] = [join(folder, "node_modules", SCOPE), join(folder, "package.json")];
  const text = existsSync(manifest) ? readFileSync(manifest, "utf8") : "";
  return [
    ...(existsSync(installed) ? readdirSync(installed).map((name) => `${SCOPE}/${name}`) : []),
    ...(text.match(/(?<=")@iconify-json\/[\w-]+(?=")/g) ?? []),
  ];
}

/** The names of the Iconify packages that are installed for a folder, sorted. */
export function installedIconify(from: string): string[] {
  const names = new Set(foldersUp(from).flatMap(namesIn));
  return [...names].filter((name) => findPackage(name, from)).sort();
}
