import { whyUnreadable, type IconSet } from "@iconlayer/scan";
import { toIdentifier, toKebab } from "../naming/icon-name.js";
import type { Choice } from "../parse-source.js";
import type { Report } from "../report.js";
import type { SourceIcon } from "../source-icon.js";
import { creditOf } from "./credit-of.js";
import { ExportedIcons } from "./exported-icons.js";
import { PairedIcons } from "./paired-icons.js";

/** The chosen icons of a library, or all of them, with their twins as weights. */
export function collectLibrary(
  set: IconSet,
  chosen: readonly Choice[] | undefined,
  report: Report,
): SourceIcon[] {
  const names = set.library.naming?.byExport ? new ExportedIcons(set) : new PairedIcons(set);
  const credit = creditOf(set);
  const icons = new Map<string, SourceIcon>();
  // A whole set loads much faster than its icons one by one.
  if (!chosen) set.readAll();

  for (const { name: asked, as } of chosen ?? names.icons.map(({ name }): Choice => ({ name }))) {
    const origin = `${set.specifier}:${asked}`;
    const icon = names.find(asked);
    const glyph = icon && set.readWithTwins(icon.name);
    if (!icon) {
      report.error(
        origin,
        `${origin}: version ${set.version} has no such icon. Look for it with \`iconlayer search ${asked}\`.`,
      );
    } else if (!glyph) {
      const problem = `${origin}: cannot be read as a drawing`;
      const remedy = (): string =>
        whyUnreadable(set.specifier, process.cwd()) ?? "Import it from the library.";
      if (chosen) report.error(origin, `${problem}. ${remedy()}`);
      else report.warn("unreadable icon", `${problem}, and is left out.`);
    } else {
      const name = as ? toKebab(as) : names.nameOf(icon);
      const identifier = toIdentifier(name);
      // Naming an icon twice is harmless.
      icons.set(`${icon.name} ${name}`, { name, identifier, glyph, files: [origin], credit });
    }
  }
  return [...icons.values()];
}
