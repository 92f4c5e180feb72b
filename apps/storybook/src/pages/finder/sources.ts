import type { IconCatalog, IconSearch, IconSearchResult } from "@iconlayer/react/lazy";
import type { BrowserItem } from "@iconlayer/storybook/internal";
import { catalog as heroicons } from "@/generated/catalog-heroicons";
import { catalog as lucide } from "@/generated/catalog-lucide";
import { catalog as phosphor } from "@/generated/catalog-phosphor";
import { catalog as tabler } from "@/generated/catalog-tabler";
import { libraryTitles } from "../../kit/library";

export const CATALOGS = { phosphor, lucide, tabler, heroicons } as Record<Source, IconCatalog>;
export const SOURCES = ["phosphor", "lucide", "tabler", "heroicons"] as const;

export type Source = (typeof SOURCES)[number];
export type Searches = Record<Source, IconSearch>;

export interface Found extends IconSearchResult, BrowserItem {
  library: Source;
}

export async function loadSearches(): Promise<Searches> {
  const [phosphor, lucide, tabler, heroicons] = await Promise.all([
    import("@/generated/catalog-phosphor/search").then((module) => module.searchIcons),
    import("@/generated/catalog-lucide/search").then((module) => module.searchIcons),
    import("@/generated/catalog-tabler/search").then((module) => module.searchIcons),
    import("@/generated/catalog-heroicons/search").then((module) => module.searchIcons),
  ]);
  // The first search prepares the index, which would otherwise hold up the first keystroke.
  for (const searchIcons of [phosphor, lucide, tabler, heroicons]) searchIcons("warm");
  return { phosphor, lucide, tabler, heroicons };
}

/** Matches take turns by rank, so every library's best comes first. A blank query lists each in turn. */
export function search(searches: Searches, query: string): Found[] {
  const found = SOURCES.flatMap((library) =>
    searches[library](query).map((icon, rank) => ({
      ...icon,
      id: `${library}/${icon.name}`,
      note: libraryTitles[library],
      library,
      rank,
    })),
  );
  return query.trim() ? found.sort((a, b) => a.rank - b.rank) : found;
}
