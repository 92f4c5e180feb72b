import { nameKey } from "@iconlayer/core/internal";
import type { IconSet } from "@iconlayer/scan";
import { commonNameOf } from "../meanings/common-name-of.js";
import type { IconifySet } from "../sources/iconify/iconify-set.js";
import { PairedIcons, spell } from "../sources/library/paired-icons.js";
import { toIdentifier } from "../sources/naming/icon-name.js";
import type { TagTable } from "./read-tags.js";

/** An icon under the names that people know it by. */
export interface NamedIcon {
  /** In kebab case, without the library's affixes: `arrow-left`. */
  name: string;
  exportName: string;
  /** Other names, in the form of `name`. */
  aliases: string[];
  /** Other exports of the same icon. */
  exportAliases: string[];
  /** What most libraries call its picture, if its own name would mislead. */
  commonName?: string | undefined;
}

/** The word that a set's exports, or their aliases, start with. */
export function prefixOf(set: IconSet): string {
  const first = set.icons[0]?.name ?? "";
  const own = first.slice(0, first.indexOf(set.bareName(first)));
  return set.library.naming?.prefix ?? (own || "Icon");
}

function otherNames(name: string, aliases: readonly string[]): string[] {
  const others = new Map(aliases.map((alias) => [nameKey(alias), alias]));
  others.delete(nameKey(name));
  return [...others.values()];
}

/** Stored catalogs and the databases that refer to them hold these names, so the rules must not change. */
function nameExports(set: IconSet, published: TagTable | undefined): NamedIcon[] {
  const plain = (exportName: string): string => spell(set.bareName(exportName));

  const taken = new Set<string>();
  return set.icons.map(({ name: exportName, aliases, file }) => {
    const own = set.library.naming?.byFile && file ? file : plain(exportName);
    const spelled = (published?.get(own) ?? published?.get(nameKey(own)))?.name;
    // Exports that differ only in case or in an underscore still need a name each.
    const name = [spelled, own].find((each) => each && !taken.has(each)) ?? exportName;
    taken.add(name);
    return {
      name,
      exportName,
      aliases: otherNames(name, aliases.map(plain)),
      exportAliases: aliases,
    };
  });
}

function namePaired(set: IconSet): NamedIcon[] {
  const paired = new PairedIcons(set);
  return paired.icons.map((icon) => {
    const name = paired.nameOf(icon);
    const aliases = icon.aliases.map((alias) => spell(set.plainName(alias)));
    return {
      name,
      exportName: icon.name,
      aliases: otherNames(name, aliases),
      exportAliases: icon.aliases,
    };
  });
}

/** A library's icons by name, in the library's own spelling where it publishes that. */
export function nameIcons(set: IconSet, published: TagTable | undefined): NamedIcon[] {
  const icons = set.library.naming?.byExport ? nameExports(set, published) : namePaired(set);
  return icons.map((icon) => ({ ...icon, commonName: commonNameOf(set, icon.exportName) }));
}

/** An Iconify set's icons, with the exports that `generate` gives them. */
export function nameIconifyIcons(set: IconifySet): NamedIcon[] {
  const { aliases } = set;
  return set.icons.map((icon) => ({
    name: icon.name,
    exportName: toIdentifier(icon.name),
    aliases: otherNames(icon.name, aliases.get(icon) ?? []),
    exportAliases: [],
  }));
}
