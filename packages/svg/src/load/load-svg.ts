import type { Glyph } from "@iconlayer/core";
import { load } from "./load.js";
import { toRequest } from "./to-request.js";
import type { LoadSvgOptions } from "./types.js";

/**
 * Loads an SVG file's URL, data URI or markup as a glyph, through the cache. Rejects with an
 * `SvgLoadError`. A server fetches whatever URL it is given, so check one that a user chose.
 */
export async function loadSvg(src: string | URL, options?: LoadSvgOptions): Promise<Glyph> {
  return (await load(toRequest(src, options))).glyph;
}
