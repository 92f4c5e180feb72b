import type { LibraryId } from "@iconlayer/scan";
import { nameKey, type IndexEntry } from "@iconlayer/core/internal";
import type { NamedIcon } from "./name-icons.js";
import type { PublishedTags, TagTable } from "./read-tags.js";
import { relatedWords } from "./related-words.js";

function tagsIn(table: TagTable | undefined, keys: string[]): string[] | undefined {
  for (const key of keys) {
    const tags = table?.get(key)?.tags;
    if (tags?.length) return tags;
  }
}

/**
 * The search index of a set or a folder, for both `search` and `catalog`. An icon whose library
 * publishes no tags for it takes those of its namesakes in the libraries that do.
 */
export function buildIndex(
  icons: readonly NamedIcon[],
  published: PublishedTags,
  library?: LibraryId,
): IndexEntry[] {
  const own = library ? published.get(library) : undefined;
  return icons.map(({ name, exportName, aliases }) => {
    const keys = [name, ...[name, name.replace(/-filled$/, ""), ...aliases].map(nameKey)];
    const tags = tagsIn(own, keys) ?? [
      ...new Set([...published.values()].flatMap((table) => tagsIn(table, keys) ?? [])),
    ];
    // A renamed icon is often known by its old name.
    const related = [name, ...aliases].map(relatedWords).find((words) => words.length > 0);
    return [name, exportName, aliases, tags, related ?? []];
  });
}
