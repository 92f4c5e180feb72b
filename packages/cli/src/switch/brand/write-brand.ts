import { isDependency, openIconSet } from "@iconlayer/scan";
import { resolve, sep } from "node:path";
import { CliError } from "../../cli-error.js";
import { count } from "../../wording.js";
import type { Export } from "../edit/new-imports.js";
import type { Match, Matches } from "../match-icons.js";
import type { Run } from "../run.js";
import { twinOf } from "../weights.js";
import { writeOwnFile } from "../write-own-file.js";
import { BRAND_MARK, brandModule, type BrandEntry } from "./brand-module.js";
import { readSystems, type SystemName } from "./read-systems.js";

/** The names to match: those whose icon is of an old library, or of none. */
export function brandNames({ opened, isOld }: Run, path: string): SystemName[] {
  if (!/\.[cm]?[jt]sx?$/.test(path)) {
    throw new CliError(`--brand ${path} must name a module, such as brand.ts.`, 2);
  }
  const isWanted = (file: string): boolean =>
    (file.startsWith(opened.dir + sep) && !/\.(test|spec|stories)\./.test(file)) ||
    isDependency(file);
  const names = readSystems(opened.tracer, isWanted);
  if (names.length === 0) {
    throw new CliError(
      `No icon system is declared or imported in ${opened.dir}. --brand needs the names that createIconSystem is given.`,
    );
  }
  return names.filter(
    ({ old: { set } }) => !set || isOld({ library: set.library, set: set.specifier }),
  );
}

function exportOf({ target, opened, modules }: Run, { to }: Match, path: string): Export {
  const { icon, weight, name } = to!;
  if (!icon.set) return { name, specifier: modules!.specifierFor(resolve(path), name) };
  // This entry serves Server Components too, and `Icon` reads no context of the library's anyway.
  const { serverTwin, package: root } = target.library!;
  const everywhere = serverTwin && openIconSet(root + serverTwin.set, opened.dir);
  return twinOf(icon, weight) ?? { name, specifier: (everywhere ?? icon.set).specifier };
}

function toEntry(run: Run, { name }: SystemName, match: Match, path: string): BrandEntry {
  const { confidence, to, doubt, old, isChosen } = match;
  if (confidence !== "sure") return { name, why: to ? `perhaps ${to.name}, but ${doubt}` : doubt };
  const isLost = to!.weight !== "regular" && !twinOf(to!.icon, to!.weight);
  if (isLost && !isChosen && !old.set?.library.solidAtRest) {
    return {
      name,
      why: `${run.target.title} has no export for the ${to!.weight} weight of ${to!.name}`,
    };
  }
  return { name, to: exportOf(run, match, path) };
}

/** Writes the module, and returns the lines that say so. */
export function writeBrand(
  run: Run,
  names: readonly SystemName[],
  matches: Matches,
  path: string,
): string[] {
  const entries = names.map((each) => toEntry(run, each, matches.of(each.old), path));
  if (run.modules?.isMissing) run.modules.write();
  writeOwnFile(path, brandModule(entries, run.target.title, /\.[cm]?tsx?$/.test(path)), BRAND_MARK);
  const left = entries.filter(({ to }) => !to);
  return [
    ...(left.length > 0 ? ["These names keep the system's own icon:"] : []),
    ...left.map(({ name, why }) => `  ${name}: ${why}.`),
    `Wrote ${count(entries.length - left.length, "name")} to ${path}; ${left.length} left.`,
  ];
}
