import type { IconSet } from "@iconlayer/scan";
import { nameKey, toWords } from "@iconlayer/core/internal";

/** An icon under the names that people know it by. */
export interface NamedIcon {
  /** In kebab case, without the library's affixes: `arrow-left`. */
  name: string;
  exportName: string;
  /** Other names, in the form of `name`. */
  aliases: string[];
  /** Other exports of the same icon. */
  exportAliases: string[];
}

/** The word that a set's exports, or their aliases, start with. */
export function prefixOf({ library, icons }: IconSet): string {
  if (library.id === "lucide") return "Lucide";
  const pack = library.id === "react-icons" && /^[A-Z][a-z]+/.exec(icons[0]?.name ?? "")?.[0];
  return pack || "Icon";
}

function toKebab(text: string): string {
  return toWords(text)
    .join("-")
    .replace(/(?<=\d)-x-(?=\d)/g, "x");
}

/** A set's icons by name. `spelled` maps a name or its key to the library's own spelling, where known. */
export function nameIcons(
  set: IconSet,
  spelled?: (key: string) => string | undefined,
): NamedIcon[] {
  const { id } = set.library;
  const affixes =
    id === "tabler" || id === "react-icons"
      ? RegExp(`^${prefixOf(set)}(?=.)`)
      : /^Lucide(?=[A-Z])|(?<=.)Icon$/g;
  const plain = (exportName: string): string => toKebab(exportName.replace(affixes, ""));

  const taken = new Set<string>();
  return set.icons.map(({ name: exportName, aliases, file }) => {
    const own = id === "lucide" && file ? file : plain(exportName);
    const published = spelled?.(own) ?? spelled?.(nameKey(own));
    // Exports that differ only in case or in an underscore still need a name each.
    const name = [published, own].find((each) => each && !taken.has(each)) ?? exportName;
    taken.add(name);
    const others = new Map(aliases.map(plain).map((alias) => [nameKey(alias), alias]));
    others.delete(nameKey(name));
    return { name, exportName, aliases: [...others.values()], exportAliases: aliases };
  });
}
