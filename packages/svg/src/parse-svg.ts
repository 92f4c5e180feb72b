import type { Glyph, IconWeight } from "@iconlayer/core";
import { checkArguments } from "./parse/check-arguments.js";
import type { SvgColorMode } from "./parse/color/recolor.js";
import { reportDrops, type SvgDrop } from "./parse/report-drops.js";
import { runPasses, type ReadSvg } from "./parse/run-passes.js";

export interface ParseSvgOptions {
  /** What follows `currentColor`: one-colour artwork, nothing more, or all of it. Default: `"auto"`. */
  color?: SvgColorMode | undefined;
  /** The weight that the file draws. A `"duotone"` gets a secondary layer. Default: `"regular"`. */
  weight?: IconWeight | undefined;
  /** Called for each element, attribute or piece of CSS that is left out. Default: none. */
  onDrop?: ((drop: SvgDrop) => void) | undefined;
}

/** `parseSvg`, for the command line, which also tells why a file kept its colours. */
export function readSvg(
  input: string | Uint8Array | ArrayBuffer,
  { color = "auto", weight, onDrop }: ParseSvgOptions = {},
): ReadSvg {
  checkArguments(input, color, weight);
  return runPasses(input, color, weight, onDrop && reportDrops(onDrop));
}

/**
 * Turns an SVG file into a glyph that draws as the file does in `<img>`, runs no script and makes
 * no request. Throws an `SvgError` for a file that is malformed or past a limit.
 */
export function parseSvg(
  input: string | Uint8Array | ArrayBuffer,
  options: ParseSvgOptions = {},
): Glyph {
  const { drawing } = readSvg(input, options);
  return { iconlayer: 1, weights: { [options.weight ?? "regular"]: drawing } };
}
