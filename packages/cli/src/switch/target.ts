import type { IconWeight } from "@iconlayer/core";
import type { IconSet, Library } from "@iconlayer/scan";
import { CliError } from "../cli-error.js";
import { glyphExport } from "../icon-modules/export-names.js";
import { isFolder } from "../is-folder.js";
import { tagsOf } from "../search-index/build-index.js";
import type { PublishedTags } from "../search-index/read-tags.js";
import { listSets, openLibrary, PACKAGES } from "../sources/library/open-library.js";
import { Report } from "../sources/report.js";
import { arrangeIcons, type SourceIcon } from "../sources/source-icon.js";
import { KnownIcon, knowExport } from "./match/known-icon.js";

/** One of the new icons, under the name that code is to use. */
export interface Choice {
  icon: KnownIcon;
  name: string;
  /** Set if the name is a twin's, such as `IconHeartFilled`. */
  weight?: IconWeight;
}

/** The icons to switch to: a library's, or those of a folder of SVG files. */
export interface Target {
  title: string;
  library?: Library;
  /** Those of a folder, from which modules can be written. */
  files?: SourceIcon[];
  /** Without twins, which are weights. */
  icons: KnownIcon[];
  find(name: string): Choice | undefined;
}

function fromSets(sets: readonly IconSet[], published: PublishedTags): Target {
  const { library } = sets[0]!;
  const known = new Map(
    sets.map((set) => {
      const regular = set.icons.filter(({ name }) => !set.regularOf(name));
      return [set, new Map(regular.map(({ name }) => [name, knowExport(set, name, published)]))];
    }),
  );
  const iconAt = (set: IconSet, name: string): KnownIcon =>
    known.get(set)?.get(set.find(name)!.name) ?? knowExport(set, name, published);
  return {
    title: library.title,
    library,
    icons: [...known.values()].flatMap((icons) => [...icons.values()]),
    find(name) {
      const set = sets.find((each) => each.find(name));
      const regular = set?.regularOf(name);
      if (regular) return { icon: iconAt(regular.set, regular.name), name, weight: regular.weight };
      return set && { icon: iconAt(set, name), name };
    },
  };
}

async function fromFolder(dir: string, out: string, published: PublishedTags): Promise<Target> {
  // It brings SVGO, which a library has no use for.
  const { collectFolder } = await import("../sources/folder/collect-folder.js");
  const report = new Report();
  const files = arrangeIcons(collectFolder(dir, { out }, report), report);
  report.settle();
  const byName = new Map<string, KnownIcon>();
  for (const file of files.filter(({ replacedBy }) => !replacedBy)) {
    const { name, glyph } = file;
    const tags = tagsOf({ name, aliases: [] }, published);
    const exportName = glyphExport(file);
    const icon = new KnownIcon({
      exportName,
      commonName: name,
      aliases: [],
      tags,
      read: () => glyph,
    });
    byName.set(name, icon).set(exportName, icon);
  }
  return {
    title: dir,
    files,
    icons: [...new Set(byName.values())],
    find(name) {
      const icon = byName.get(name) ?? byName.get(name.replace(/Icon$|\.svg$/, ""));
      return icon && { icon, name: icon.exportName };
    },
  };
}

/** A library goes before a folder of the same name, which `./` reaches. */
export async function openTarget(
  given: string,
  { dir, out, published }: { dir: string; out: string; published: PublishedTags },
): Promise<Target> {
  const sets = openLibrary(given, dir);
  if (!sets && isFolder(given)) return fromFolder(given, out, published);
  if (!sets) {
    throw new CliError(
      `--to ${given} is neither a folder nor a library. Name a folder of SVG files, or one of: ${PACKAGES}.`,
      2,
    );
  }
  if (sets.length > 1 && sets[0]!.library.sets === "folders") {
    throw new CliError(`${given} has several sets. Choose from: ${listSets(sets)}.`, 2);
  }
  return fromSets(sets, published);
}
