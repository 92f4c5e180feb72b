import type { TagSource } from "@iconlayer/adapters/internal";
import { findPackage, LIBRARIES, openIconSet, type Library, type LibraryId } from "@iconlayer/scan";
import { nameKey } from "@iconlayer/core/internal";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

/** A library's own spelling of each name and its tags, by the name and by its key. */
export type TagTable = Map<string, { name: string; tags: string[] }>;

export type PublishedTags = Map<LibraryId, TagTable>;

function readTable(library: Library, source: TagSource, from: string): TagTable | undefined {
  const parent = source.isDependency && openIconSet(library.package, from);
  const folder = findPackage(source.package, parent ? parent.folder : from);
  if (!folder) return undefined;
  try {
    const file = source.files.find((name) => existsSync(join(folder, name))) ?? source.files[0];
    const content: unknown = createRequire(import.meta.url)(join(folder, file));
    const table: TagTable = new Map();
    for (const [name, given] of source.read(content)) {
      const key = nameKey(name);
      const tags = [...new Set(given.filter((tag) => tag != null).map(String))];
      // Two names can share a key, as `letters` and `letter-s` do.
      table.set(name, { name, tags });
      if (!table.has(key)) table.set(key, { name, tags });
    }
    return table;
  } catch (error) {
    const [reason] = (error as Error).message.split("\n");
    console.error(
      `warning: The tags in ${source.package} cannot be read, so they are left out (${reason}). Reinstall it.`,
    );
  }
}

/** The tags of every library that publishes some and has them installed for a folder. */
export function readTags(from: string): PublishedTags {
  const tables: PublishedTags = new Map();
  for (const library of LIBRARIES) {
    const table = library.naming?.tags && readTable(library, library.naming.tags, from);
    if (table) tables.set(library.id, table);
  }
  return tables;
}
