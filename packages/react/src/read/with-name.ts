import { nameOfIcon } from "@iconlayer/adapters/internal";
import type { Glyph } from "@iconlayer/core";

/** A glyph that goes on without its source takes the source's name along, for `identify`. */
export function withName(glyph: Glyph, source: unknown): Glyph {
  const name = nameOfIcon(source);
  return name && name !== glyph.name ? { ...glyph, name } : glyph;
}
