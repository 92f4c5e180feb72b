import type { Glyph, IconWeight } from "@iconlayer/core";
import type { Drawing } from "@iconlayer/core/internal";
import { count } from "../wording.js";
import type { Report } from "./report.js";
import { WEIGHT_ORDER } from "./styles.js";

export interface SourceIcon {
  /** In kebab case. */
  name: string;
  /** In Pascal case, and valid as an export. */
  identifier: string;
  glyph: Glyph;
  /** Where it came from, for messages. */
  files: string[];
  /** Whose artwork it is, and under which licence, if it comes from a package. */
  credit?: string;
  /** Set on a name that is kept for the programs that use it, to what they should use instead. */
  replacedBy?: { name: string; weight: IconWeight };
}

/** A glyph of these drawings, in the order that output lists them. */
export function toGlyph(drawings: ReadonlyMap<IconWeight, Drawing | undefined>): Glyph {
  const drawn = WEIGHT_ORDER.filter((weight) => drawings.has(weight));
  return { iconlayer: 1, weights: Object.fromEntries(drawn.map((it) => [it, drawings.get(it)])) };
}

/**
 * Sorts icons by name, and reports those that would share a name or an export. An alias gives way: it is left
 * out if its name is taken, and gets another export if only that is.
 */
export function arrangeIcons(
  icons: readonly SourceIcon[],
  report: Report,
  exportsOf: (icon: SourceIcon) => string[] = (icon) => [icon.identifier],
): SourceIcon[] {
  const owners = new Map<string, SourceIcon>();
  const nameClaim = ({ name }: SourceIcon): string => `the icon "${name}"`;
  const claimsOf = (icon: SourceIcon): string[] => [
    nameClaim(icon),
    ...exportsOf(icon).map((name) => `the export ${name}`),
  ];
  const findTaken = (icon: SourceIcon): string | undefined =>
    claimsOf(icon).find((claim) => owners.has(claim));
  const arranged: SourceIcon[] = [];
  const add = (icon: SourceIcon): void => {
    arranged.push(icon);
    for (const claim of claimsOf(icon)) if (!owners.has(claim)) owners.set(claim, icon);
  };

  for (const icon of icons.filter(({ replacedBy }) => !replacedBy)) {
    const taken = findTaken(icon);
    if (taken) {
      const [first, second] = [owners.get(taken)!, icon].map(({ files }) => files.join(", "));
      report.error(
        "shared name",
        `${first} and ${second} would both be ${taken}. Rename one, or leave it out with --exclude.`,
      );
    }
    add(icon);
  }
  for (const alias of icons.filter(({ replacedBy }) => replacedBy)) {
    if (owners.has(nameClaim(alias))) continue;
    add(findTaken(alias) ? { ...alias, identifier: `${alias.identifier}_` } : alias);
  }
  // By code unit, since a locale's order differs between machines.
  return arranged.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Counts the icons, and adds their aliases and licences to the summary. */
export function describeIcons(
  icons: readonly Pick<SourceIcon, "name" | "replacedBy" | "credit">[],
  report: Report,
): string {
  const aliases = icons.filter(({ replacedBy }) => replacedBy);
  const [first] = aliases;
  if (first) {
    report.note(
      `Kept ${count(aliases.length, "deprecated name")}, such as "${first.name}" for "${first.replacedBy!.name}". Leave them out with --no-aliases.`,
    );
  }
  for (const { credit } of icons) if (credit) report.note(credit);
  return count(icons.length - aliases.length, "icon");
}
