import type { Glyph, IconWeight } from "@iconlayer/core";
import { applyStyles } from "./parse/apply-styles.js";
import { checkArguments } from "./parse/check-arguments.js";
import { decodeSvg } from "./parse/decode-svg.js";
import { createJob, type SvgDrop } from "./parse/job.js";
import { keepAllowed } from "./parse/keep-allowed.js";
import { MAX_BYTES } from "./parse/limits.js";
import { markSecondary } from "./parse/mark-secondary.js";
import { readXml } from "./parse/read-xml.js";
import { recolor, type SvgColorMode } from "./parse/recolor.js";
import { settleRoot } from "./parse/settle-root.js";
import { sheetText } from "./parse/sheet-text.js";
import { survey } from "./parse/survey.js";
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
  if (process.env.NODE_ENV !== "production") checkArguments(input, color, weight);
  const isText = typeof input === "string";
  if ((isText ? input.length : input.byteLength) > MAX_BYTES) {
    throw new SvgError("too-large", "Expected at most 5 MB");
  }
  const text = (isText ? input : decodeSvg(input)).replace(/\r\n?/g, "\n");
  const job = createJob(text, onDrop);
  const root = readXml(text, job);
  const index = keepAllowed(root, job);
  const rules = applyStyles(index, job);
  settleRoot(root, index.text);
  const found = survey(root, index, job);
  recolor(found, rules, index, color);
  if (weight === "duotone") markSecondary(found[0], root[1]);

  const drawing = toDrawing(root);
  return {
    iconlayer: 1,
    weights: { [weight]: rules[0] ? [...drawing, ["style", {}, sheetText(rules)]] : drawing },
  };
}
