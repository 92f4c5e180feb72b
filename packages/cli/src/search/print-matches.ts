import type { Library } from "@iconlayer/scan";
import { TAG_SOURCES } from "../search-index/read-tags.js";

export interface LibraryMatches {
  library: Library;
  total: number;
  hasTags: boolean;
  results: { import: string }[];
}

/** Prints code that can be pasted as it is. Everything else goes to standard error. */
export function printMatches(matches: readonly LibraryMatches[], query: string): void {
  const blocks = matches
    .filter(({ total }) => total > 0)
    .map(({ library, total, results }) => {
      const share = total > results.length ? `: ${results.length} of ${total}` : "";
      return [`// ${library.title}${share}`, ...results.map((result) => result.import)].join("\n");
    });
  if (blocks.length > 0) console.log(blocks.join("\n\n"));
  else console.error(`No icon matches "${query}". Try fewer words, or a plainer one.`);

  const missing = TAG_SOURCES.filter(({ id }) =>
    matches.some(({ library, hasTags }) => library.id === id && !hasTags),
  );
  if (missing.length > 0) {
    const packages = missing.map((source) => source.package).join(" and ");
    console.error(`\nInstall ${packages} to search by the library's own tags too.`);
  }
}
