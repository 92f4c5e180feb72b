import { openIconSet, type LibraryId } from "@iconlayer/compiler/internal";
import { nameKey } from "@iconlayer/core/internal";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** A library's own spelling of each name and its tags, by the name's key. */
export type TagTable = Map<string, { name: string; tags: string[] }>;

export type PublishedTags = Map<LibraryId, TagTable>;

type Row = [name: string, tags: unknown[]];

interface TagSource {
  id: LibraryId;
  /** The React package, which may have the tags' package as its own dependency. */
  beside: string;
  package: string;
  read(load: NodeJS.Require): Row[];
}

export const TAG_SOURCES: readonly TagSource[] = [
  {
    id: "phosphor",
    beside: "@phosphor-icons/react",
    package: "@phosphor-icons/core",
    read(load: NodeJS.Require): Row[] {
      // Its `require` entry is a UMD file in an ES module package, which exports nothing.
      const file = join(dirname(load.resolve(this.package)), "index.mjs");
      const { icons } = load(file) as { icons: { name: string; tags: string[] }[] };
      return icons.map(({ name, tags }) => [name, tags.filter((tag) => !tag.startsWith("*"))]);
    },
  },
  {
    id: "lucide",
    beside: "lucide-react",
    package: "lucide-static",
    read: (load) => Object.entries(load("lucide-static/tags.json") as Record<string, unknown[]>),
  },
  {
    id: "tabler",
    beside: "@tabler/icons-react",
    package: "@tabler/icons",
    read(load: NodeJS.Require): Row[] {
      // Early 3.x releases export only the icons' folder, so this goes by a file in it.
      const file = join(load.resolve("@tabler/icons/outline/x.svg"), "../../../icons.json");
      const icons = load(file) as Record<string, { tags?: unknown[] }>;
      return Object.entries(icons).map(([name, { tags = [] }]) => [name, tags]);
    },
  },
];

function readTable(source: TagSource, from: string): TagTable | undefined {
  for (const folder of [openIconSet(source.beside, from)?.folder, from]) {
    if (!folder) continue;
    try {
      const rows = source.read(createRequire(join(folder, "package.json")));
      return new Map(
        rows.map(([name, tags]) => [
          nameKey(name),
          { name, tags: [...new Set(tags.filter((tag) => tag != null).map(String))] },
        ]),
      );
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND") continue;
      console.error(
        `warning: The tags in ${source.package} cannot be read, so they are left out (${(error as Error).message}). Reinstall it.`,
      );
      return undefined;
    }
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
