import { installedIconSets, type IconSet } from "@iconlayer/scan";
import { CliError } from "../cli-error.js";
import { groupBy } from "../group-by.js";
import { readTags } from "../search-index/read-tags.js";
import { IconifySet } from "../sources/iconify/iconify-set.js";
import { installedIconify, openIconify } from "../sources/iconify/open-iconify.js";
import { openLibrary, PACKAGES } from "../sources/library/open-library.js";
import { printMatches } from "./print-matches.js";
import { searchIconify, searchLibrary } from "./search-sets.js";

export interface SearchOptions {
  library?: string[];
  limit: number;
  json?: boolean;
}

function chooseSets(wanted: string[] | undefined, from: string): (IconSet | IconifySet)[] {
  const open = (given: string): IconSet[] | IconifySet => {
    const found = openIconify(given, from) ?? openLibrary(given, from);
    if (found) return found;
    throw new CliError(
      `"${given}" is not a library. Choose an @iconify-json package, or one of: ${PACKAGES}.`,
      2,
    );
  };
  if (wanted) return [...new Set([...new Set(wanted)].flatMap<IconSet | IconifySet>(open))];
  return [
    ...installedIconSets(from).filter(({ isMain }) => isMain),
    ...installedIconify(from).flatMap<IconSet | IconifySet>(open),
  ];
}

export function search(words: string[], { library, limit, json }: SearchOptions): void {
  const text = words.join(" ").trim();
  if (!text) throw new CliError("There is nothing to search for. Give a word, such as delete.", 2);
  const from = process.cwd();
  const sets = chooseSets(library, from);
  if (sets.length === 0) {
    throw new CliError(
      `No icon library is installed for ${from}. Run this in a project that has an @iconify-json package, or one of: ${PACKAGES}.`,
    );
  }

  const query = { text, limit, published: readTags(from) };
  const libraries = groupBy(
    sets.flatMap((set) => (set instanceof IconifySet ? [] : set)),
    (set) => set.library.id,
  );
  const matches = [
    ...[...libraries.values()].map((ofLibrary) => searchLibrary(ofLibrary, query)),
    ...sets.flatMap((set) => (set instanceof IconifySet ? searchIconify(set, query) : [])),
  ];
  const results = matches.flatMap((match) => match.results);
  const missingTags = [...libraries].flatMap(([id, [{ library }]]) =>
    query.published.has(id) ? [] : (library.naming?.tags?.package ?? []),
  );
  if (json) console.log(JSON.stringify({ results }, null, 2));
  else printMatches(matches, text, missingTags);
  if (results.length === 0) process.exitCode = 1;
}
