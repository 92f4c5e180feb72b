import type { Glyph, IconWeight } from "@iconlayer/core";
import { WEIGHTS } from "@iconlayer/core/internal";
import { applyStyles, sheetText } from "./parse/apply-styles.js";
import { decodeSvg } from "./parse/decode-svg.js";
import { findPaints } from "./parse/find-paints.js";
import { createJob, type SvgDrop } from "./parse/job.js";
import { keepAllowed } from "./parse/keep-allowed.js";
import { MAX_BYTES } from "./parse/limits.js";
import { markSecondary } from "./parse/mark-secondary.js";
import { readXml } from "./parse/read-xml.js";
import { recolor, type SvgColorMode } from "./parse/recolor.js";
import { settleRoot } from "./parse/settle-root.js";
import { toDrawing } from "./parse/to-drawing.js";
import { SvgError } from "./svg-error.js";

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
  { color = "auto", weight = "regular", onDrop }: ParseSvgOptions = {},
): Glyph {
  const isText = typeof input === "string";
  const size = isText ? input.length : input?.byteLength;
  if (!(size >= 0 && /^(auto|keep|current)$/.test(color) && WEIGHTS.includes(weight))) {
    throw new TypeError(
      `parseSvg takes text or bytes, a color of auto, keep or current, and a weight of ${WEIGHTS.join(", ")}.`,
    );
  }
  if (size > MAX_BYTES) throw new SvgError("too-large", "The file is past 5 MB. Simplify the file");

  const text = isText ? input : decodeSvg(input);
  const job = createJob(text, onDrop);
  const root = readXml(text, job);
  const nodes = keepAllowed(root, job);
  const sheet = applyStyles(nodes, job);
  // Spelled out, so that it is not inherited from the page and can be recoloured like any other.
  root.attributes.fill ??= "#000";
  const followsText = recolor(nodes, findPaints(nodes, sheet, job), color);
  settleRoot(nodes, followsText);
  if (weight === "duotone") markSecondary(root);

  const drawing = toDrawing(root, job.used);
  const css = sheetText(sheet);
  return { iconlayer: 1, weights: { [weight]: css ? [...drawing, ["style", {}, css]] : drawing } };
}
