import type { Glyph } from "@iconlayer/core";
import { locateName, lookUp, warn } from "@iconlayer/core/internal";
import type { IconComponent } from "../read/icon-source.js";
import { createChunk } from "./create-chunk.js";
import { createSource } from "./create-source.js";
import type { IconCatalog } from "./types.js";

/** What `iconlayer catalog` writes. Its fields belong to the format number. */
export interface CatalogData {
  format: 1;
  prefix?: string;
  shards: readonly (() => Promise<object>)[];
}

interface Shard {
  default?: Record<string, Glyph>;
}

export function makeCatalog(
  deferred: IconComponent,
  { format, prefix, shards }: CatalogData,
): IconCatalog {
  if (process.env.NODE_ENV !== "production" && format !== 1) {
    warn(
      `This catalog has format ${format as number}, which is newer than the runtime, so its icons may not be found. Upgrade @iconlayer/react.`,
    );
  }
  const chunks = shards.map(createChunk);
  return {
    icon(given, options = {}) {
      // A CMS field may be empty, or hold anything.
      const name = typeof given === "string" ? given : "";
      const { shard, keys } = locateName(name, chunks.length, prefix);
      const pick = (module: Shard) => keys.map((key) => lookUp(module.default, key)).find(Boolean);
      return createSource({ deferred, chunk: chunks[shard]!, pick, options, name });
    },
  };
}
