// The naming rules of catalog format 1. Stored catalogs depend on every detail of them.

/** What a name's spellings share: its letters and digits, in lower case and without accents. */
export function nameKey(name: string): string {
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/**
 * The shard that holds a name, and the keys to try in it, the most exact first. `prefix` is the word
 * that the library's exports start with, in lower case.
 */
export function locateName(name: string, shards: number, prefix = "icon"): [number, string[]] {
  const key = nameKey(name);
  let hash = 0;
  // Without its affixes, however many, so that `icon-set` and `IconIconSet` meet in one shard.
  for (const letter of key.replace(/(icon)+$/, "").replace(RegExp(`^(${prefix})+`), "")) {
    hash = (hash * 31 + letter.charCodeAt(0)) % 65521;
  }
  return [
    hash % shards,
    // The space keeps an exact spelling, stored where two icons share a key, apart from the keys.
    [" " + name, key, key.replace(/icon$/, ""), key.replace(RegExp("^" + prefix), "")],
  ];
}
