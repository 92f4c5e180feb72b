import { download } from "./download.js";
import { entries, forget, peek, putEntry, remember, type Entry } from "./memory.js";
import { readGlyph } from "./read-glyph.js";
import type { Loaded, SvgRequest, SvgStore } from "./types.js";

/** Where `persistSvgCache` plugs in, so that an app without it bundles none of it. */
export const persistence: { store?: SvgStore | undefined } = {};

/** These ask for a fresh response, so only the flight is shared. */
const FRESH_CACHE_MODES = ["no-store", "no-cache", "reload"];

async function fill(entry: Entry, request: SvgRequest): Promise<Loaded> {
  const isCacheable = !FRESH_CACHE_MODES.includes(request.fetchOptions?.cache ?? "default");
  const store = isCacheable ? persistence.store : undefined;
  // An entry that was deleted or replaced meanwhile, as at sign-out, must not come back.
  const isCurrent = (): boolean => entries.get(request.key) === entry;
  putEntry(request.key, entry);
  try {
    const stored = await store?.read(request);
    const bytes = stored ? undefined : await download(request);
    const glyph = stored ?? readGlyph(request, bytes);
    if (isCacheable && isCurrent()) {
      remember(request, glyph);
      if (bytes) store?.write(request, bytes);
    }
    return { glyph, cached: !bytes };
  } finally {
    if (isCurrent()) forget(request.key);
  }
}

/** Takes a glyph from memory, from a request in flight, from storage or from the network. */
export async function load(request: SvgRequest): Promise<Loaded> {
  const glyph = peek(request);
  if (glyph) return { glyph, cached: true };
  const entry = entries.get(request.key) ?? { src: request.src, size: 0 };
  entry.pending ??= fill(entry, request);
  return entry.pending;
}
