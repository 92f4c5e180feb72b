import { installedIconSets, type IconSet } from "@iconlayer/scan";
import { createRanker } from "@iconlayer/core/internal";
import { CliError } from "../cli-error.js";
import { buildIndex } from "../search-index/build-index.js";
import { nameIcons } from "../sources/library/name-icons.js";
import { openLibrary, PACKAGES, withoutRepeats } from "../sources/library/open-library.js";
import { printMatches, type LibraryMatches } from "./print-matches.js";
import { readTags, type PublishedTags } from "../search-index/read-tags.js";

export interface SearchOptions {
  library?: string[];
  limit: number;
  json?: boolean;
}

function chooseSets(wanted: string[] | undefined, from: string): IconSet[] {
  const sets = wanted?.flatMap((given) => {
    const found = openLibrary(given, from);
    if (found) return found;
    throw new CliError(`"${given}" is not a library. Choose from: ${PACKAGES}.`, 2);
  });
  return [...new Set(sets ?? withoutRepeats(installedIconSets(from)))];
}

/** Ranks the sets of one library together, so that react-icons' packs share one limit. */
function searchLibrary(
  sets: IconSet[],
  query: string,
  limit: number,
  published: PublishedTags,
): LibraryMatches {
  const { library } = sets[0]!;
  const own = published.get(library.id);
  const icons = sets.flatMap((set) => {
    const named = nameIcons(set, (key) => own?.get(key)?.name);
    return buildIndex(named, published, library.id).map((entry) => ({ set, entry }));
  });
  const ranked = createRanker(icons.map(({ entry }) => entry))(query);
  const results = ranked.slice(0, limit).map((at) => {
    const { set, entry } = icons[at]!;
    const [catalogName, name, aliases, tags] = entry;
    const line = `import { ${name} } from "${set.specifier}";`;
    return { library: set.specifier, name, catalogName, import: line, aliases, tags };
  });
  return { library, total: ranked.length, hasTags: !!own, results };
}

export function search(words: string[], { library, limit, json }: SearchOptions): void {
  const query = words.join(" ").trim();
  if (!query) throw new CliError("There is nothing to search for. Give a word, such as delete.", 2);
  const from = process.cwd();
  const sets = chooseSets(library, from);
  if (sets.length === 0) {
    throw new CliError(
      `No icon library is installed for ${from}. Run this in a project that has one of: ${PACKAGES}.`,
    );
  }

  const published = readTags(from);
  const matches = [...new Set(sets.map((set) => set.library))].map((each) => {
    const ofLibrary = sets.filter((set) => set.library === each);
    return searchLibrary(ofLibrary, query, limit, published);
  });
  const results = matches.flatMap((match) => match.results);
  if (json) console.log(JSON.stringify({ results }, null, 2));
  else printMatches(matches, query);
  if (results.length === 0) process.exitCode = 1;
}
