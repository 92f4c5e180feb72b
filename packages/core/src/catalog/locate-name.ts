// The naming rules of catalog format 1. Stored catalogs depend on every detail of them.

const HASH_MULTIPLIER = 31;
/** The largest prime under 2^16. */
const HASH_MODULUS = 65521;

/** What a name's spellings share: its letters and digits, in lower case and without accents. */
export function nameKey(name: string): string {
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

function hashOf(text: string): number {
  let hash = 0;
  for (const letter of text) hash = (hash * HASH_MULTIPLIER + letter.charCodeAt(0)) % HASH_MODULUS;
  return hash;
}

/**
 * The shard that holds a name, and the keys to try in it, the most exact first. `prefix` is the word
 * that the library's exports start with, in lower case.
 */
export function locateName(
  name: string,
  shards: number,
  prefix = "icon",
): { shard: number; keys: string[] } {
  const key = nameKey(name);
  // Without its affixes, however many, so that `icon-set` and `IconIconSet` meet in one shard.
  const stem = key.replace(/(icon)+$/, "").replace(RegExp(`^(${prefix})+`), "");
  // The space keeps an exact spelling, stored where two icons share a key, apart from the keys.
  const exact = ` ${name}`;
  const withoutSuffix = key.replace(/icon$/, "");
  const withoutPrefix = key.replace(RegExp(`^${prefix}`), "");
  return { shard: hashOf(stem) % shards, keys: [exact, key, withoutSuffix, withoutPrefix] };
}
