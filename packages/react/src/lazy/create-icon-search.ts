import { createRanker, type IndexEntry } from "@iconlayer/core/internal";

/** One icon of a catalog's search index. */
export interface IconSearchResult<Name extends string = string> {
  /** What `catalog.icon()` takes, such as `arrow-left`. */
  readonly name: Name;
  /** What its library exports it as, such as `ArrowLeftIcon`. */
  readonly exportName: string;
  /** Its other names. */
  readonly aliases: readonly string[];
  /** The tags that its library publishes for it. */
  readonly tags: readonly string[];
}

/** Finds icons by name, alias and tag, best first, and forgives a typo. A blank query lists them all. */
export type IconSearch<Name extends string = string> = (
  query: string,
  options?: {
    /** The most results to return. Default: all. */
    limit?: number | undefined;
  },
) => IconSearchResult<Name>[];

/** Opens a catalog's search index. The code that `iconlayer catalog` writes calls this. */
export function createIconSearch(index: { format: 1; icons: readonly IndexEntry[] }): IconSearch {
  if (index.format !== 1) {
    throw new Error(
      `This search index has format ${index.format as number}, which is newer than the runtime. Upgrade @iconlayer/react.`,
    );
  }
  const all = index.icons.map(([name, exportName, aliases, tags]) => ({
    name,
    exportName,
    aliases,
    tags,
  }));
  let rank: ((query: string) => number[]) | undefined;
  return (query, { limit } = {}) => {
    if (!query.trim()) return all.slice(0, limit);
    // Splitting every tag into words takes a while, so it waits for the first query.
    rank ??= createRanker(index.icons);
    return rank(query)
      .slice(0, limit)
      .map((position) => all[position]!);
  };
}
