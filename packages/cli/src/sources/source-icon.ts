import type { Glyph } from "@iconlayer/core";
import type { Report } from "./report.js";

export interface SourceIcon {
  /** In kebab case. */
  name: string;
  /** In Pascal case, and valid as an export. */
  identifier: string;
  glyph: Glyph;
  /** Where it came from, for messages. */
  files: string[];
}

/** Sorts icons by name, and reports those that would share a name or an export. */
export function arrangeIcons(
  icons: readonly SourceIcon[],
  report: Report,
  exportsOf: (icon: SourceIcon) => string[] = (icon) => [icon.identifier],
): SourceIcon[] {
  const owners = new Map<string, SourceIcon>();
  for (const icon of icons) {
    const claims = [`the icon "${icon.name}"`, ...exportsOf(icon).map((it) => `the export ${it}`)];
    const taken = claims.find((claim) => owners.has(claim));
    if (taken) {
      const [first, second] = [owners.get(taken)!, icon].map(({ files }) => files.join(", "));
      report.errors.push(`${first} and ${second} would both be ${taken}. Rename one.`);
    }
    for (const claim of claims) if (!owners.has(claim)) owners.set(claim, icon);
  }
  // By code unit, since a locale's order differs between machines.
  return icons.toSorted((a, b) => (a.name < b.name ? -1 : 1));
}
