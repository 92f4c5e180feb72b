import type { Glyph, IconWeight } from "@iconlayer/core";
import { ALL_COLOR_NAMES } from "./parse/all-color-names.js";
import { checkArguments } from "./parse/check-arguments.js";
import type { SvgColorMode } from "./parse/recolor.js";
import { reportDrops, type SvgDrop } from "./parse/report-drops.js";
import { runPasses } from "./parse/run-passes.js";

export interface ParseSvgOptions {
  /** What follows `currentColor`: one-colour artwork, nothing more, or all of it. Default: `"auto"`. */
  color?: SvgColorMode | undefined;
  /** The weight that the file draws. A `"duotone"` gets a secondary layer. Default: `"regular"`. */
  weight?: IconWeight | undefined;
  /** Called for each element, attribute or piece of CSS that is left out. Default: none. */
  onDrop?: ((drop: SvgDrop) => void) | undefined;
}

/**
 * Turns an SVG file into a glyph that draws as the file does in `<img>`, runs no script and makes
 * no request. Throws an `SvgError` for a file that is malformed or past a limit.
 */
export function parseSvg(
  input: string | Uint8Array | ArrayBuffer,
  { color = "auto", weight, onDrop }: ParseSvgOptions = {},
): Glyph {
  checkArguments(input, color, weight ?? "regular");
  const drop = onDrop && reportDrops(onDrop);
  const drawing = runPasses(input, color, drop, ALL_COLOR_NAMES, weight && weight === "duotone");
  return { iconlayer: 1, weights: { [weight ?? "regular"]: drawing } };
}
