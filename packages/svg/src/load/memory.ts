import type { Glyph } from "@iconlayer/core";
import { readGlyph } from "./read-glyph.js";
import type { Loaded, SvgRequest } from "./types.js";

/** A file that is loaded or on its way. */
export interface Entry {
  src: string;
  glyph?: Glyph;
  pending?: Promise<Loaded>;
  /** What it counts for against the capacity. Nothing while it is on its way. */
  size: number;
}

/** Characters of glyph data that the cache holds. */
const CAPACITY = 10_000_000;

/** What an entry costs beside its data, which keeps their number under 5,000. */
const ENTRY_COST = 2000;

const entryByKey = /* @__PURE__ */ new Map<string, Entry>();
let totalSize = 0;

/** The entries by their request's key, the least recently used first. */
export const entries: ReadonlyMap<string, Entry> = entryByKey;

export function forget(key: string): void {
  totalSize -= entryByKey.get(key)?.size ?? 0;
  entryByKey.delete(key);
}

/** Makes an entry the most recently used, in place of any other under its key. */
export function putEntry(key: string, entry: Entry): void {
  forget(key);
  entryByKey.set(key, entry);
  totalSize += entry.size;
}

/** Keeps a request's glyph, and drops the oldest entries that no longer fit. */
export function remember({ key, src }: SvgRequest, glyph: Glyph): Glyph {
  putEntry(key, { src, glyph, size: JSON.stringify(glyph).length + key.length + ENTRY_COST });
  for (const [oldKey, old] of entryByKey) {
    if (totalSize <= CAPACITY) break;
    // An entry in flight stays to be shared, and the newest stays whatever its size.
    if (old.glyph && oldKey !== key) forget(oldKey);
  }
  return glyph;
}

/** The glyph, if it needs no waiting for: it is in memory, or inline. Throws for bad inline SVG. */
export function peek(request: SvgRequest): Glyph | undefined {
  const entry = entryByKey.get(request.key);
  if (entry) putEntry(request.key, entry);
  return entry?.glyph ?? (request.inline ? remember(request, readGlyph(request)) : undefined);
}
