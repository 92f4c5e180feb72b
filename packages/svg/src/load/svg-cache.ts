import type { Glyph } from "@iconlayer/core";
import { isGlyph } from "@iconlayer/core/internal";
import { loadSvg } from "./load-svg.js";
import { persistence } from "./load.js";
import { entries, forget, remember } from "./memory.js";
import { readGlyph } from "./read-glyph.js";
import type { SvgLoadError } from "./svg-load-error.js";
import { toRequest } from "./to-request.js";
import type { LoadSvgOptions, SvgContent } from "./types.js";

type Source = string | URL;

export interface SvgCache {
  /** Loads files ahead of their use. Never rejects: it resolves to the errors of those that failed. */
  preload(src: Source | readonly Source[], options?: LoadSvgOptions): Promise<SvgLoadError[]>;
  /** Whether an icon with these options is in memory, and so draws at once. */
  has(src: Source, options?: LoadSvgOptions): boolean;
  /** The sources in memory, the least recently used first. URLs are absolute. */
  keys(): string[];
  /** Puts markup, bytes or a glyph in memory under a URL. Throws an `SvgLoadError` for bad SVG. */
  set(src: Source, svg: SvgContent | Glyph, options?: LoadSvgOptions): void;
  /** Forgets a source under all options: in memory at once, in storage when the promise resolves. */
  delete(src: Source): Promise<void>;
  /** Forgets everything: in memory at once, in storage when the promise resolves. */
  clear(): Promise<void>;
}

/** The cache that `RemoteIcon`, `loadSvg` and `injectSvg` share. Mounted icons keep what they show. */
export const svgCache: SvgCache = {
  async preload(src, options) {
    const results = await Promise.allSettled([src].flat().map((one) => loadSvg(one, options)));
    return results.filter((result) => result.status === "rejected").map(({ reason }) => reason);
  },

  has: (src, options) => Boolean(entries.get(toRequest(src, options).key)?.glyph),

  keys() {
    const loaded = [...entries.values()].filter(({ glyph }) => glyph);
    return [...new Set(loaded.map(({ src }) => src))];
  },

  set(src, svg, options) {
    const request = toRequest(src, options);
    remember(request, isGlyph(svg) ? svg : readGlyph(request, svg));
  },

  async delete(source) {
    const { src } = toRequest(source);
    for (const [key, entry] of entries) if (entry.src === src) forget(key);
    await persistence.store?.remove(src);
  },

  async clear() {
    for (const key of entries.keys()) forget(key);
    await persistence.store?.remove();
  },
};
