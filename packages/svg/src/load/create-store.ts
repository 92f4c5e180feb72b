import type { Glyph } from "@iconlayer/core";
import { MAX_BYTES } from "../parse/limits.js";
import { readGlyph } from "./read-glyph.js";
import { cachePrefix, entryKey, isUsable, sourceKey, toEntry } from "./stored-entry.js";
import type { SvgRequest, SvgStore } from "./types.js";

/** Milliseconds that storage may keep anyone waiting. */
const PATIENCE = 3000;

/** Storage that fails or hangs is storage that has nothing. */
function orNothing<Value>(work: Promise<Value>): Promise<Value | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE);
    void work.then(resolve, () => resolve(undefined)).then(() => clearTimeout(timer));
  });
}

export function createStore(name: string, version: string | number, maxAge: number): SvgStore {
  const prefix = cachePrefix(name);
  const cacheName = `${prefix}${version}`;

  function withCache(work: (cache: Cache) => Promise<unknown>): Promise<unknown> {
    // Inside an async function, since even reading `caches` can throw.
    const openAndWork = async (): Promise<unknown> => work(await caches.open(cacheName));
    return orNothing(openAndWork());
  }

  /** Reads and writes wait for this, so that none overtakes a removal. */
  let removals: Promise<unknown> = Promise.resolve();

  async function read(request: SvgRequest): Promise<Glyph | undefined> {
    await removals;
    const entry = await caches.match(await entryKey(request), { cacheName });
    if (!entry || !isUsable(entry, maxAge)) return undefined;
    const bytes = await entry.arrayBuffer();
    if (bytes.byteLength > (request.maxBytes ?? MAX_BYTES)) return undefined;
    // The parser refuses a corrupt entry, and the download that follows replaces it.
    return readGlyph(request, bytes);
  }

  // Nothing else would ever delete an old version, or an entry that is no longer asked for.
  const swept = withCache(async (cache) => {
    for (const other of await caches.keys()) {
      if (other.startsWith(prefix) && other !== cacheName) await caches.delete(other);
    }
    const sweep = async (key: Request): Promise<void> => {
      const entry = await cache.match(key);
      if (entry && !isUsable(entry, maxAge)) await cache.delete(key);
    };
    await Promise.all((await cache.keys()).map(sweep));
  });

  /** A removal waits for this, so that no earlier write lands after it. */
  let writes = swept;

  return {
    read: (request) => orNothing(read(request)),
    write(request, bytes) {
      // A blob: URL dies with its page.
      if (request.src.startsWith("blob:")) return;
      const entry = toEntry(bytes);
      const written = Promise.all([swept, removals]).then(() =>
        withCache(async (cache) => cache.put(await entryKey(request), entry)),
      );
      writes = writes.then(() => written);
    },
    remove(src) {
      const erase = async (cache: Cache): Promise<boolean> =>
        src === undefined
          ? caches.delete(cacheName)
          : cache.delete(await sourceKey(src), { ignoreSearch: true });
      removals = Promise.all([writes, removals]).then(() => withCache(erase));
      return removals;
    },
  };
}
