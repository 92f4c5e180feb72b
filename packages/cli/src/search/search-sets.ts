import type { IconWeight } from "@iconlayer/core";
import { createRanker, type IndexEntry } from "@iconlayer/core/internal";
import type { IconSet } from "@iconlayer/scan";
import { buildIndex } from "../search-index/build-index.js";
import { nameIconifyIcons, nameIcons } from "../search-index/name-icons.js";
import type { PublishedTags } from "../search-index/read-tags.js";
import type { IconifySet } from "../sources/iconify/iconify-set.js";
import { WEIGHT_ORDER } from "../sources/styles.js";

export interface Query {
  text: string;
  limit: number;
  published: PublishedTags;
}

export interface Match {
  /** What to import from, or the Iconify package to generate from. */
  library: string;
  name: string;
  catalogName: string;
  import: string;
  aliases: readonly string[];
  tags: readonly string[];
  /** Those that its designers drew, twins included. */
  weights: IconWeight[];
  /** The command that writes the module, for a set that has none. */
  generate?: string;
}

export interface Matches {
  title: string;
  total: number;
  results: Match[];
}

function toMatch(
  entry: IndexEntry,
  library: string,
  from: string,
  drawn: readonly string[],
): Match {
  const [catalogName, name, aliases, tags] = entry;
  const weights = WEIGHT_ORDER.filter((weight) => drawn.includes(weight));
  const line = `import { ${name} } from "${from}";`;
  return { library, name, catalogName, import: line, aliases, tags, weights };
}

/** Ranks the sets of one library together, so that react-icons' packs share one limit. */
export function searchLibrary(
  sets: readonly IconSet[],
  { text, limit, published }: Query,
): Matches {
  const { id, title } = sets[0]!.library;
  const icons = sets.flatMap((set) =>
    buildIndex(nameIcons(set, published.get(id)), published, id).map((entry) => ({ set, entry })),
  );
  const ranked = createRanker(icons.map(({ entry }) => entry))(text);
  const results = ranked.slice(0, limit).map((at) => {
    const { set, entry } = icons[at]!;
    const [, exportName] = entry;
    const drawn = Object.keys(set.readWithTwins(exportName)?.weights ?? { regular: true });
    return toMatch(entry, set.specifier, set.specifier, drawn);
  });
  return { title, total: ranked.length, results };
}

export function searchIconify(set: IconifySet, { text, limit, published }: Query): Matches {
  const index = buildIndex(nameIconifyIcons(set), published);
  const ranked = createRanker(index)(text);
  const results = ranked.slice(0, limit).map((at) => {
    const { name, drawings } = set.icons[at]!;
    const drawn = drawings.map(({ weight }) => weight);
    return {
      ...toMatch(index[at]!, set.specifier, "./icons", drawn),
      generate: `iconlayer generate ${set.specifier}:${name} --out src/icons`,
    };
  });
  return { title: set.info.name ?? set.specifier, total: ranked.length, results };
}
