import { createIconSearch } from "@iconlayer/react/lazy";
import type { BrowserItem } from "../browser/types.js";
import type { OpenSystem } from "./open-system.js";

/** One of a system's names, or an alias. */
export interface NameItem extends BrowserItem {
  /** The name to write: its own, or the one that replaced it. */
  current: string;
  /** The old names that lead to it. */
  aliases: string[];
}

function listNames({ iconNames, vocabulary }: OpenSystem): NameItem[] {
  const names = new Map<string, NameItem>(
    iconNames.map((name) => [name, { id: name, name, current: name, aliases: [] }]),
  );
  const aliases: NameItem[] = [];
  for (const [name, current] of Object.entries(vocabulary.aliases)) {
    // The system ignores an alias that is also a name, or that leads to none.
    if (names.has(name) || !names.has(current)) continue;
    names.get(current)!.aliases.push(name);
    aliases.push({ id: name, name, current, aliases: [], note: "Deprecated", isDeprecated: true });
  }
  return [...names.values(), ...aliases];
}

/** Finds a system's names and aliases, best first. A blank query lists the names, then the aliases. */
export function createNameSearch(system: OpenSystem): (query: string) => NameItem[] {
  const items = listNames(system);
  const byName = new Map(items.map((item) => [item.name, item]));
  const search = createIconSearch({
    format: 1,
    icons: items.map(({ name, aliases }) => [name, name, aliases, [], []]),
  });

  return (query) => {
    const ranked = search(query).map(({ name }) => byName.get(name)!);
    // The ranking knows words and their beginnings, and "load" should also find "download".
    const text = query.trim().toLowerCase();
    const containing = items.filter(({ name }) => name.toLowerCase().includes(text));
    return [...new Set([...ranked, ...containing])];
  };
}
