import { findPackage, openIconSet, type LibraryId } from "@iconlayer/scan";
import { nameKey } from "@iconlayer/core/internal";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

/** A library's own spelling of each name and its tags, by the name and by its key. */
export type TagTable = Map<string, { name: string; tags: string[] }>;

export type PublishedTags = Map<LibraryId, TagTable>;

type Row = [name: string, tags: unknown[]];

interface TagSource {
  id: LibraryId;
  package: string;
  /** The first that a version has. */
  files: [string, ...string[]];
  /** The package that has it as a dependency. */
  comesWith?: string;
  /** Takes the file's content, and may throw if that has another shape. */
  read(content: unknown): Row[];
}

export const TAG_SOURCES: readonly TagSource[] = [
  {
    id: "phosphor",
    package: "@phosphor-icons/core",
    files: ["dist/index.mjs"],
    // Its website uses tags such as `*new*` for badges.
    read: ({ icons }: { icons: { name: string; tags: string[] }[] }): Row[] =>
      icons.map(({ name, tags }) => [name, tags.filter((tag) => !tag.startsWith("*"))]),
  },
  {
    id: "lucide",
    package: "lucide-static",
    files: ["tags.json"],
    read: (tags: Record<string, unknown[]>): Row[] => Object.entries(tags),
  },
  {
    id: "tabler",
    package: "@tabler/icons",
    files: ["icons.json", "tags.json"],
    comesWith: "@tabler/icons-react",
    read: (icons: Record<string, { tags?: unknown[] }>): Row[] =>
      Object.entries(icons).map(([name, { tags = [] }]) => [name, tags]),
  },
];

function readTable(source: TagSource, from: string): TagTable | undefined {
  const parent = source.comesWith && openIconSet(source.comesWith, from);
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
  for (const source of TAG_SOURCES) {
    const table = readTable(source, from);
    if (table) tables.set(source.id, table);
  }
  return tables;
}
