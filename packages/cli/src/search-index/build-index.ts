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

/** An icon whose library publishes no tags for it takes those of its namesakes in the libraries that do. */
export function tagsOf(
  { name, aliases, commonName }: Pick<NamedIcon, "name" | "aliases" | "commonName">,
  published: PublishedTags,
  library?: LibraryId,
): string[] {
  const keysOf = (plain: string): string[] => [
    plain,
    ...[plain, plain.replace(/-filled$/, ""), ...aliases].map(nameKey),
  ];
  const own = library ? tagsIn(published.get(library), keysOf(name)) : undefined;
  const borrow = (table: TagTable): string[] => tagsIn(table, keysOf(commonName ?? name)) ?? [];
  return own ?? [...new Set([...published.values()].flatMap(borrow))];
}

/** The search index of a set or a folder, for both `search` and `catalog`. */
export function buildIndex(
  icons: readonly NamedIcon[],
  published: PublishedTags,
  library?: LibraryId,
): IndexEntry[] {
  return icons.map((icon) => {
    const { related, synonyms } = relatedWords(icon);
    const tags = tagsOf(icon, published, library);
    return [icon.name, icon.exportName, icon.aliases, tags, related, synonyms];
  });
}
