import { createIconSearch } from "@iconlayer/react/lazy";
import type { BrowserItem } from "../browser/types.js";
import type { OpenSystem } from "./open-system.js";

/** What a team has to say of one of its names. */
export interface IconNote {
  /** When to use the icon, shown under it. Default: none. */
  usage?: string | undefined;
  /** More words that find it in a search. Default: none. */
  keywords?: readonly string[] | undefined;
}

export type IconNotes = Readonly<Record<string, IconNote | undefined>>;

/** One of a system's names, or an alias. */
export interface NameItem extends BrowserItem, IconNote {
  /** The name to write: its own, or the one that replaced it. */
  current: string;
  /** The old names that lead to it. */
  aliases: string[];
  isDirectional: boolean;
}

function listNames({ iconNames, vocabulary }: OpenSystem, notes: IconNotes): NameItem[] {
  const directional = new Set(vocabulary.directional);
  const names = new Map<string, NameItem>();
  for (const name of iconNames) {
    const { usage, keywords } = notes[name] ?? {};
    const isDirectional = directional.has(name);
    const note = isDirectional ? "Directional" : undefined;
    names.set(name, {
      id: name,
      name,
      current: name,
      aliases: [],
      usage,
      keywords,
      isDirectional,
      note,
    });
  }
  const aliases: NameItem[] = [];
  for (const [name, current] of Object.entries(vocabulary.aliases)) {
    const target = names.get(current);
    // The system ignores an alias that is also a name, or that leads to none.
    if (names.has(name) || !target) continue;
    target.aliases.push(name);
    const own = { id: name, name, aliases: [], keywords: [] };
    aliases.push({ ...target, ...own, note: "Deprecated", isDeprecated: true });
  }
  return [...names.values(), ...aliases];
}

/** Finds a system's names and aliases, best first. A blank query lists the names, then the aliases. */
export function createNameSearch(
  system: OpenSystem,
  notes: IconNotes = {},
): (query: string) => NameItem[] {
  const items = listNames(system, notes);
  const byName = new Map(items.map((item) => [item.name, item]));
  const search = createIconSearch({
    format: 1,
    icons: items.map(({ name, aliases, keywords }) => [name, name, aliases, keywords ?? [], []]),
  });

  return (query) => {
    const ranked = search(query).map(({ name }) => byName.get(name)!);
    // The ranking knows words and their beginnings, and "load" should also find "download".
    const text = query.trim().toLowerCase();
    const containing = items.filter(({ name, aliases, keywords }) =>
      [name, ...aliases, ...(keywords ?? [])].some((word) => word.toLowerCase().includes(text)),
    );
    return [...new Set([...ranked, ...containing])];
  };
}
