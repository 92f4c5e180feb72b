import type { Glyph } from "@iconlayer/core";
import { locateName, nameKey } from "@iconlayer/core/internal";
import type { CatalogIcon } from "./read-source.js";

/** Each shard costs the up-front code 10 to 25 gzipped bytes, once a bundler has hashed its name. */
const MOST_SHARDS = 32;
/** Below about this many bytes of JSON, a request costs more than the icons it saves. */
const SHARD_BYTES = 16_000;

export function chooseShardCount(icons: readonly CatalogIcon[]): number {
  const bytes = icons.reduce((sum, { glyph }) => sum + JSON.stringify(glyph).length, 0);
  return Math.min(MOST_SHARDS, Math.ceil(bytes / SHARD_BYTES));
}

/**
 * Deals the icons out by their names' hashes, so that the browser needs no list of names. An alias
 * gets a copy in its own shard, which keeps every name to one request.
 */
export function fillShards(
  icons: readonly CatalogIcon[],
  count: number,
  prefix: string,
): Map<string, Glyph>[] {
  const shards = Array.from({ length: count }, () => new Map<string, Glyph>());
  const locate = (name: string): [Map<string, Glyph>, string[]] => {
    const { shard: at, keys } = locateName(name, count, prefix);
    return [shards[at]!, keys];
  };

  // Names go first, so that no alias takes one's key.
  for (const namesOf of [(icon: CatalogIcon) => [icon.name], (icon: CatalogIcon) => icon.aliases]) {
    for (const icon of icons) {
      for (const name of namesOf(icon)) {
        const [shard] = locate(name);
        if (!shard.has(nameKey(name))) shard.set(nameKey(name), icon.glyph);
      }
    }
  }

  // Two icons can share a key, as `fax` and `FaX` do. The one that loses is kept by exact spelling.
  const owners = new Map<string, Glyph>();
  for (const spellingsOf of [
    (icon: CatalogIcon) => icon.aliases,
    (icon: CatalogIcon) => [...icon.exportAliases, icon.exportName],
    (icon: CatalogIcon) => [icon.name],
  ]) {
    for (const icon of icons) for (const name of spellingsOf(icon)) owners.set(name, icon.glyph);
  }
  for (const [name, glyph] of owners) {
    const [shard, keys] = locate(name);
    const found = keys.map((key) => shard.get(key)).find(Boolean);
    if (found !== glyph) shard.set(keys[0]!, glyph);
  }
  return shards;
}
