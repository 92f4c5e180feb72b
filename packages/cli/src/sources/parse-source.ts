import type { IconSet } from "@iconlayer/scan";
import { existsSync } from "node:fs";
import { CliError } from "../cli-error.js";
import type { IconifySet } from "./iconify/iconify-set.js";
import { openIconify } from "./iconify/open-iconify.js";
import { listSets, openLibrary, PACKAGES } from "./library/open-library.js";
import { parseChoices } from "./parse-choices.js";
import type { SourceOptions } from "./source-options.js";

/** An icon that is asked for, and the name that it is to get. */
export interface Choice {
  name: string;
  as?: string | undefined;
}

/** With no `chosen`, a set stands for all its icons. */
export type Source =
  | { kind: "folder"; dir: string }
  | { kind: "library"; set: IconSet; chosen?: Choice[] | undefined }
  | { kind: "iconify"; set: IconifySet; chosen?: Choice[] | undefined };

/**
 * Reads a folder, a set, or a set with a list of icons. A library goes before a folder of the same
 * name, which `./` reaches.
 */
export function parseSource(argument: string, { style }: SourceOptions): Source {
  const [specifier = "", ...rest] = argument.split(":");
  const choose = (): Choice[] | undefined =>
    rest.length > 0 ? parseChoices(rest.join(":"), specifier) : undefined;

  const iconify = openIconify(specifier, process.cwd(), style);
  if (iconify) return { kind: "iconify", set: iconify, chosen: choose() };

  const sets = openLibrary(specifier, process.cwd());
  if (sets && sets.length > 1) {
    throw new CliError(`${specifier} has several sets. Choose from: ${listSets(sets)}.`, 2);
  }
  if (sets) return { kind: "library", set: sets[0]!, chosen: choose() };

  if (existsSync(argument)) return { kind: "folder", dir: argument };
  throw new CliError(
    `${argument} does not exist: it is neither a folder nor a library. Name a folder of SVG files, an @iconify-json package, or one of: ${PACKAGES}.`,
    2,
  );
}
