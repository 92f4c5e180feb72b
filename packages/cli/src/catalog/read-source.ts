import { openIconSet, type IconSet, type LibraryId } from "@iconlayer/scan";
import type { Glyph } from "@iconlayer/core";
import { existsSync } from "node:fs";
import { parse } from "node:path";
import { CliError } from "../cli-error.js";
import { nameIcons, prefixOf, type NamedIcon } from "../sources/library/name-icons.js";
import { listSets, neitherFolderNorLibrary, openLibrary } from "../sources/library/open-library.js";
import type { PublishedTags } from "../search-index/read-tags.js";
import { creditOf } from "../sources/library/credit-of.js";
import type { SourceOptions } from "../sources/source-options.js";
import { count, list } from "../wording.js";

export interface CatalogIcon extends NamedIcon {
  glyph: Glyph;
}

export interface CatalogSource {
  icons: CatalogIcon[];
  /** The word that its export names may start with, in lower case. */
  prefix: string;
  library?: LibraryId;
  /** Whose artwork it is, and under which licence. */
  credit?: string;
}

/** Tabler and Heroicons publish an icon's solid drawing as another icon. */
function solidTwins(set: IconSet, glyphs: Map<string, Glyph>): (name: string) => Glyph | undefined {
  if (set.library.id === "tabler") return (name) => glyphs.get(`${name}Filled`);
  const solid = set.specifier.replace(/\/outline$/, "/solid");
  const twins = solid === set.specifier ? undefined : openIconSet(solid, process.cwd());
  return (name) => twins?.read(name);
}

function readSet(set: IconSet, published: PublishedTags): CatalogSource {
  const { id } = set.library;
  const glyphs = set.readAll();
  const twinOf = solidTwins(set, glyphs);
  const named = nameIcons(set, (key) => published.get(id)?.get(key)?.name);
  const icons = named.flatMap((icon) => {
    const glyph = glyphs.get(icon.exportName);
    if (!glyph) return [];
    const [fill] = Object.values(twinOf(icon.exportName)?.weights ?? {});
    return { ...icon, glyph: fill ? { ...glyph, weights: { ...glyph.weights, fill } } : glyph };
  });

  if (icons.length === 0) {
    throw new CliError(
      `No icon of ${set.specifier} ${set.version} can be read. Check that react is installed beside it, or upgrade @iconlayer/cli.`,
    );
  }
  const unread = named.map((icon) => icon.exportName).filter((name) => !glyphs.has(name));
  if (unread.length > 0) {
    console.error(
      `warning: ${count(unread.length, "icon")} of ${set.specifier} cannot be read, and the catalog goes without.\n${list(unread)}`,
    );
  }
  return { icons, prefix: prefixOf(set).toLowerCase(), library: id, credit: creditOf(set) };
}

/** A library goes before a folder of the same name, which `./` reaches. */
export async function readSource(
  source: string,
  options: SourceOptions,
  published: PublishedTags,
): Promise<CatalogSource> {
  const sets = openLibrary(source, process.cwd());
  if (sets && sets.length > 1) {
    throw new CliError(`A catalog holds one set of ${source}. Choose from: ${listSets(sets)}.`, 2);
  }
  if (sets) return readSet(sets[0]!, published);

  if (!existsSync(source)) throw neitherFolderNorLibrary(source);
  // It brings SVGO, which a library has no use for.
  const { readFolder } = await import("../sources/folder/collect-folder.js");
  const icons = readFolder(source, options).map(({ name, identifier, glyph, files }) => ({
    name,
    exportName: identifier,
    aliases: [],
    // The name spells these signs out, and without them `c++` would find `c`.
    exportAliases: [parse(files[0]!).name].filter((stem) => /[+#&@]/.test(stem)),
    glyph,
  }));
  return { icons, prefix: "icon" };
}
