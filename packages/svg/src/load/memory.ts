import type { Glyph } from "@iconlayer/core";
import { readGlyph } from "./read-glyph.js";
import type { SvgRequest } from "./types.js";

/** Characters of glyph data that the cache holds. */
const CAPACITY = 1e7;

/** What an entry costs beside its data, which keeps their number under 5,000. */
const ENTRY_COST = 2000;

/** Loaded and loading requests by key, the least recently used first. */
export const entries = /* @__PURE__ */ new Map<string, SvgRequest>();

/** Keeps a request's glyph, and drops the oldest entries that no longer fit. */
export function remember(request: SvgRequest, glyph: Glyph): Glyph {
  request.glyph = glyph;
  request.weight = JSON.stringify(glyph).length + request.key.length + ENTRY_COST;
  entries.delete(request.key);
  let total = 0;
  for (const { key, weight } of [...entries.set(request.key, request).values()].reverse()) {
    // An entry in flight has no weight, and stays to be shared. The newest stays whatever its size.
    if (weight && (total += weight) > CAPACITY && key !== request.key) entries.delete(key);
  }
  return glyph;
}

/** The glyph, if it needs no waiting for: it is in memory, or inline. Throws for bad inline SVG. */
export function peek(request: SvgRequest): Glyph | undefined {
  const entry = entries.get(request.key);
  if (entry) {
    entries.delete(request.key);
    entries.set(request.key, entry);
  }
  return entry?.glyph ?? (request.inline ? remember(request, readGlyph(request)) : undefined);
}
