import { nameOfIcon } from "@iconlayer/adapters/internal";
import type { Glyph } from "@iconlayer/core";

/** Elements and payloads are shared by a glyph's identity, so one source keeps giving one glyph. */
const named = /* @__PURE__ */ new WeakMap<Glyph, Glyph>();

/** A glyph that goes on without its source takes the source's name along, for `identify`. */
export function withName(glyph: Glyph, source: unknown): Glyph {
  const name = nameOfIcon(source);
  if (!name || name === glyph.name) return glyph;
  if (named.get(glyph)?.name !== name) named.set(glyph, { ...glyph, name });
  return named.get(glyph)!;
}
