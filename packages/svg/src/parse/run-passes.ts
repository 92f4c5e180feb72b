import type { Drawing } from "@iconlayer/core/internal";
import { applyStyles } from "./apply-styles.js";
import { COMMON_COLOR_NAMES } from "./color-names.js";
import { decodeSvg } from "./decode-svg.js";
import { createJob, type Job } from "./job.js";
import { keepAllowed } from "./keep-allowed.js";
import { MAX_BYTES } from "./limits.js";
import { markSecondary } from "./mark-secondary.js";
import { readXml } from "./read-xml.js";
import { recolor, type SvgColorMode } from "./recolor.js";
import { settleRoot } from "./settle-root.js";
import { sheetText } from "./sheet-text.js";
import { survey } from "./survey.js";
import { toDrawing } from "./to-drawing.js";

/**
 * The parser. The loader calls it directly, so that a browser bundles neither the reports nor the
 * full list of colour names. Without `isDuotone`, the artwork decides.
 */
export function runPasses(
  input: string | Uint8Array | ArrayBuffer,
  color: SvgColorMode,
  drop?: Job["drop"],
  colorNames = COMMON_COLOR_NAMES,
  isDuotone?: boolean,
): Drawing {
  const isText = typeof input === "string";
  if ((isText ? input.length : input.byteLength) > MAX_BYTES) {
    createJob("").fail("Expected at most 5 MB", "too-large");
  }
  const text = (isText ? input : decodeSvg(input)).replace(/\r\n?/g, "\n");
  const job = createJob(text, drop);
  const root = readXml(text, job);
  const index = keepAllowed(root, job);
  const rules = applyStyles(index, job);
  settleRoot(root, job, index.text);
  // Inline, a blend mode would mix with the page behind the icon.
  if (/mix-blend/i.test(text)) root[3].isolation = "isolate";
  const found = survey(root, index, job);
  const isOneColor = recolor(found, rules, index, job, color, colorNames);
  if (isDuotone ?? isOneColor) markSecondary(found[0], root[1], isDuotone);

  const drawing = toDrawing(root);
  return rules[0] ? [...drawing, ["style", {}, sheetText(rules)]] : drawing;
}
