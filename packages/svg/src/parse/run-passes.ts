import type { IconWeight } from "@iconlayer/core";
import type { Drawing } from "@iconlayer/core/internal";
import { keepAllowed } from "./allow-list/keep-allowed.js";
import { markSecondary } from "./color/mark-secondary.js";
import { placeElements } from "./color/place-elements.js";
import { recolor, type SvgColorMode } from "./color/recolor.js";
import { createContext, createSvgError } from "./context.js";
import { applyStyles } from "./css/apply-styles.js";
import { MAX_BYTES } from "./limits.js";
import { copySelfClips } from "./references/copy-self-clips.js";
import { cutCycles } from "./references/cut-cycles.js";
import type { ReportDrop } from "./report-drops.js";
import { settleRoot } from "./settle-root.js";
import { toDrawing } from "./to-drawing.js";
import { decodeSvg } from "./xml/decode-svg.js";
import { readXml } from "./xml/read-xml.js";

export interface ReadSvg {
  drawing: Drawing;
  /** What made `"auto"` leave the colours alone, such as `["#e11", "#14c"]` or `["an image"]`. */
  keptColors: string[];
}

function toText(input: string | Uint8Array | ArrayBuffer): string {
  const isText = typeof input === "string";
  if ((isText ? input.length : input.byteLength) > MAX_BYTES) {
    throw createSvgError("too-large", "Expected at most 5 MB");
  }
  return (isText ? input : decodeSvg(input)).replace(/\r\n?/g, "\n");
}

/** The parser, through which every route goes. Without a `weight`, the artwork says if it is a duotone. */
export function runPasses(
  input: string | Uint8Array | ArrayBuffer,
  color: SvgColorMode,
  weight?: IconWeight,
  drop?: ReportDrop,
): ReadSvg {
  const context = createContext(toText(input), drop);
  const root = readXml(context);
  const index = keepAllowed(root, context);
  const rules = applyStyles(index, context);
  const document = { root, index, rules };
  settleRoot(document, context);
  copySelfClips(document, context);
  const referenced = cutCycles(document, context);

  const placements = placeElements(document, referenced, context);
  const keptColors = recolor(document, placements, color, context);
  const followsText = color !== "keep" && keptColors.length === 0;
  if (weight ? weight === "duotone" : followsText) markSecondary(placements, weight === "duotone");
  return { drawing: toDrawing(document), keptColors };
}
