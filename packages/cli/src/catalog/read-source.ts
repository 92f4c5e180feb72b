import type { Glyph } from "@iconlayer/core";
import { whyUnreadable, type IconSet, type LibraryId } from "@iconlayer/scan";
import { parse } from "node:path";
import { CliError } from "../cli-error.js";
import {
  nameIconifyIcons,
  nameIcons,
  prefixOf,
  type NamedIcon,
} from "../search-index/name-icons.js";
import type { PublishedTags } from "../search-index/read-tags.js";
import { collectSource } from "../sources/collect-source.js";
import { creditOf } from "../sources/library/credit-of.js";
import { parseSource, type Source } from "../sources/parse-source.js";
import type { Report } from "../sources/report.js";
import { arrangeIcons, type SourceIcon } from "../sources/source-icon.js";
import type { SourceOptions } from "../sources/source-options.js";

export interface CatalogIcon extends NamedIcon, Pick<SourceIcon, "replacedBy"> {
  glyph: Glyph;
}

export interface CatalogSource {
  icons: CatalogIcon[];
  /** The word that its export names may start with, in lower case. */
  prefix: string;
  library?: LibraryId;
  /** Whose artwork it is, and under which licence. */
  credit?: string | undefined;
}

function readSet(set: IconSet, published: PublishedTags, report: Report): CatalogSource {
  const { id } = set.library;
  if (set.readAll().size === 0) {
    throw new CliError(
      whyUnreadable(set.specifier, process.cwd()) ??
        `No icon of ${set.specifier} ${set.version} can be read. Check that react is installed beside it, or upgrade @iconlayer/cli.`,
    );
  }
  const icons = nameIcons(set, published.get(id)).flatMap((icon) => {
    const glyph = set.readWithTwins(icon.exportName);
    if (glyph) return { ...icon, glyph };
    const origin = `${set.specifier}:${icon.exportName}`;
    report.warn("unreadable icon", `${origin}: cannot be read as a drawing, and is left out.`);
    return [];
  });
  return { icons, prefix: prefixOf(set).toLowerCase(), library: id, credit: creditOf(set) };
}

function otherNamesIn(source: Source): Map<string, string[]> {
  const icons = source.kind === "iconify" ? nameIconifyIcons(source.set) : [];
  return new Map(icons.map(({ name, aliases }) => [name, aliases]));
}

export async function readSource(
  given: string,
  options: SourceOptions,
  published: PublishedTags,
  report: Report,
): Promise<CatalogSource> {
  const source = parseSource(given, options);
  if (source.kind === "library" && !source.chosen) return readSet(source.set, published, report);

  const found = arrangeIcons(await collectSource(source, options, report), report);
  const aliases = otherNamesIn(source);
  const icons = found.map((icon) => ({
    ...icon,
    exportName: icon.identifier,
    aliases: aliases.get(icon.name) ?? [],
    // The name spells these signs out, and without them `c++` would find `c`.
    exportAliases: [parse(icon.files[0]!).name].filter((stem) => /[+#&@]/.test(stem)),
  }));
  return { icons, prefix: "icon", credit: found[0]?.credit };
}
