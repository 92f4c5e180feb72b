import { createStore } from "./create-store.js";
import { persistence } from "./load.js";

export interface PersistSvgCacheOptions {
  /** Tells this cache from others on the same origin. Default: `"default"`. */
  name?: string | undefined;
  /** Changing it deletes what other versions of this name stored. Default: `1`. */
  version?: string | number | undefined;
  /** Milliseconds for which a stored file is used. Default: 604,800,000, a week. */
  maxAge?: number | undefined;
}

/**
 * Keeps the files that load from now on in the browser's Cache API, where they survive a reload.
 * Does nothing on a server, or where there is no storage. Returns what turns it off again.
 */
export function persistSvgCache({
  name = "default",
  version = 1,
  maxAge = 7 * 24 * 60 * 60 * 1000,
}: PersistSvgCacheOptions = {}): () => void {
  if (typeof maxAge !== "number" || !(maxAge > 0)) {
    throw new TypeError(
      `persistSvgCache: maxAge is ${String(maxAge)}. Give a number of milliseconds above 0, or Infinity.`,
    );
  }
  // Some servers have a Cache API too, which all their visitors would share.
  const store = globalThis.document && createStore(name, version, maxAge);
  persistence.store = store;
  return () => {
    if (persistence.store === store) persistence.store = undefined;
  };
}
