import type { IconSet, LibraryIcon } from "@iconlayer/scan";
import { splitName, toIdentifier } from "../naming/icon-name.js";
import type { Report } from "../report.js";
import type { SourceIcon } from "../source-icon.js";
import type { LibrarySource } from "../parse-source.js";

/** An export's name without the word that its library puts on every icon. */
function bareName(name: string, { library: { id } }: IconSet): string {
  if (id === "tabler") return name.replace(/^Icon/, "");
  return id === "phosphor" || id === "heroicons" ? name.replace(/Icon$/, "") : name;
}

/** Each icon's name in kebab case. It depends on the set alone, not on which icons are chosen. */
function nameIcons(set: IconSet): Map<LibraryIcon, string> {
  const names = new Map<LibraryIcon, string>();
  const taken = new Set<string>();
  for (const icon of set.icons) {
    const spaced = bareName(icon.name, set).replace(
      /(?<=[a-z]{2})(?=\d)|(?<=[A-Z])(?=[A-Z])/g,
      " ",
    );
    const base = set.library.id === "lucide" && icon.file ? icon.file : splitName(spaced).join("-");
    let name = base;
    for (let number = 2; taken.has(toIdentifier(name)); number++) name = `${base}-v${number}`;
    taken.add(toIdentifier(name));
    names.set(icon, name);
  }
  return names;
}

/** The chosen icons of a library. Those that it lacks go into the report. */
export function collectLibrary({ set, chosen }: LibrarySource, report: Report): SourceIcon[] {
  const names = nameIcons(set);
  const byIdentifier = new Map([...names].map(([icon, name]) => [toIdentifier(name), icon]));
  const all = chosen ? undefined : set.readAll();
  const icons = new Map<string, SourceIcon>();

  for (const { name: asked, as } of chosen ?? set.icons.map(({ name }) => ({ name, as: "" }))) {
    const origin = `${set.specifier}:${asked}`;
    const icon = set.find(asked) ?? byIdentifier.get(toIdentifier(splitName(asked).join("-")));
    const glyph = icon && (all?.get(icon.name) ?? set.read(icon.name));
    if (!icon) {
      report.errors.push(
        `${origin}: version ${set.version} has no such icon. Look for it with \`iconlayer search ${asked}\`.`,
      );
    } else if (!glyph) {
      report.errors.push(`${origin}: cannot be read as a drawing. Import it from the library.`);
    } else {
      const name = as ? splitName(as).join("-") : names.get(icon)!;
      // Naming an icon twice is harmless.
      icons.set(`${icon.name} ${name}`, {
        name,
        identifier: toIdentifier(name),
        glyph,
        files: [origin],
      });
    }
  }
  return [...icons.values()];
}
