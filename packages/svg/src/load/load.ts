import { download } from "./download.js";
import { entries, peek, remember } from "./memory.js";
import { readGlyph } from "./read-glyph.js";
import type { Loaded, SvgRequest, SvgStore } from "./types.js";

/** Where `persistSvgCache` plugs in, so that an app without it bundles none of it. */
export const persistence: { store?: SvgStore | undefined } = {};

async function start(request: SvgRequest): Promise<Loaded> {
  const { key, fetchOptions } = request;
  // "no-store", "no-cache" and "reload" ask for a fresh response, so only the flight is shared.
  const fresh = /no-|reload/.test(fetchOptions?.cache as string);
  const store = fresh ? undefined : persistence.store;
  entries.set(key, request);
  try {
    const stored = await store?.read(request);
    const bytes = stored ? undefined : await download(request);
    const glyph = stored ?? readGlyph(request, bytes);
    // An entry that was deleted or replaced meanwhile, as at sign-out, must not come back.
    if (!fresh && entries.get(key) === request) {
      remember(request, glyph);
      if (bytes) store?.write(request, bytes);
    }
    return { glyph, cached: !bytes };
  } finally {
    if (entries.get(key) === request && !request.glyph) entries.delete(key);
  }
}

/** Takes a glyph from memory, from a request in flight, from storage or from the network. */
export async function load(request: SvgRequest): Promise<Loaded> {
  const glyph = peek(request);
  if (glyph) return { glyph, cached: true };
  // A copy, since a caller may ask again with the same request.
  const entry = entries.get(request.key) ?? { ...request };
  return (entry.pending ??= start(entry));
}
