import { classifySpecifier, installedIconSets, LIBRARIES } from "@iconlayer/scan";
import { openIconSet, type IconSet } from "@iconlayer/scan";
import { CliError } from "../../cli-error.js";

/**
 * The sets that a package's name, a set's specifier or a library's short name stands for.
 * Undefined if it is none of those.
 */
export function openLibrary(given: string, from: string): IconSet[] | undefined {
  const whole = LIBRARIES.find((each) => given === each.id || given === each.package);
  const source = classifySpecifier(given);
  const library = whole ?? (source?.kind === "set" ? source.library : undefined);
  if (!library) return undefined;

  const one = whole ? undefined : openIconSet(given, from);
  if (one) return [one];
  const installed = installedIconSets(from).filter((set) => set.library === library);
  if (installed.length === 0) {
    throw new CliError(
      `${library.package} is not installed for ${from}. Install it, or run this where it is.`,
    );
  }
  if (whole) return withoutRepeats(installed);
  throw new CliError(`There is no ${given}. Choose from: ${listSets(installed)}.`, 2);
}

export const PACKAGES = LIBRARIES.map((library) => library.package).join(", ");

export function neitherFolderNorLibrary(source: string): CliError {
  return new CliError(
    `${source} is neither a folder nor a library. Name a folder of SVG files, or one of: ${PACKAGES}.`,
    2,
  );
}

export function listSets(sets: readonly IconSet[]): string {
  return sets.map((set) => set.specifier).join(", ");
}

/** Heroicons has the same names in four sets, of which the outline one stands for all. */
export function withoutRepeats(sets: readonly IconSet[]): IconSet[] {
  return sets.filter((set) => set.library.id !== "heroicons" || set.specifier.endsWith("/outline"));
}
