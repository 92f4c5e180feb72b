import type { IconCatalog, IconSearch, IconSearchResult } from "@iconlayer/react/lazy";
import type { BrowserItem } from "@iconlayer/storybook/internal";
import { catalog as feather } from "@/generated/catalog-feather";
import { catalog as heroicons } from "@/generated/catalog-heroicons";
import { catalog as lucide } from "@/generated/catalog-lucide";
import { catalog as phosphor } from "@/generated/catalog-phosphor";
import { catalog as tabler } from "@/generated/catalog-tabler";
import { libraryNames, libraryTitles, type Library } from "../../kit/library";

export const CATALOGS = {
  phosphor,
  lucide,
  tabler,
  heroicons,
  feather,
} as Record<Library, IconCatalog>;

export type Searches = Record<Library, IconSearch>;

export interface Found extends IconSearchResult, BrowserItem {
  library: Library;
}

export async function loadSearches(): Promise<Searches> {
  const [phosphor, lucide, tabler, heroicons, feather] = await Promise.all([
    import("@/generated/catalog-phosphor/search").then((module) => module.searchIcons),
    import("@/generated/catalog-lucide/search").then((module) => module.searchIcons),
    import("@/generated/catalog-tabler/search").then((module) => module.searchIcons),
    import("@/generated/catalog-heroicons/search").then((module) => module.searchIcons),
    import("@/generated/catalog-feather/search").then((module) => module.searchIcons),
  ]);
  // The first search prepares the index, which would otherwise hold up the first keystroke.
  for (const searchIcons of [phosphor, lucide, tabler, heroicons, feather]) searchIcons("warm");
  return { phosphor, lucide, tabler, heroicons, feather };
}

/** Matches take turns by rank, so every library's best comes first. A blank query lists each in turn. */
export function search(searches: Searches, query: string): Found[] {
  const found = libraryNames.flatMap((library) =>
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
