import { classifySpecifier, installedIconSets, LIBRARIES } from "@iconlayer/scan";
import { openIconSet, whyUnreadable, type IconSet } from "@iconlayer/scan";
import { CliError } from "../../cli-error.js";
import { installHint } from "../../install-hint.js";

/**
 * The sets that a package's name, a set's specifier or a library's short name stands for.
 * Undefined if it is none of those.
 */
export function openLibrary(given: string, from: string): IconSet[] | undefined {
  const whole = LIBRARIES.filter((each) => given === each.id || given === each.package);
  const source = classifySpecifier(given);
  const libraries = whole.length === 0 && source?.kind === "set" ? [source.library] : whole;
  if (libraries.length === 0) return undefined;

  const one = whole.length > 0 ? undefined : openIconSet(given, from);
  if (one) return [one];
  const installed = installedIconSets(from).filter((set) => libraries.includes(set.library));
  if (installed.length === 0) {
    const why = whyUnreadable(whole.length > 0 ? libraries[0]!.package : given, from);
    if (why) throw new CliError(why);
    throw new CliError(
      `${libraries[0]!.package} is not installed for ${from}. Install it, or run this where it is.${installHint(from, "…")}`,
    );
  }
  if (whole.length > 0) return installed.filter(({ isMain }) => isMain);
  throw new CliError(`There is no ${given}. Choose from: ${listSets(installed)}.`, 2);
}

export const PACKAGES = LIBRARIES.map((library) => library.package).join(", ");

export function listSets(sets: readonly IconSet[]): string {
  return sets.map((set) => set.specifier).join(", ");
}
