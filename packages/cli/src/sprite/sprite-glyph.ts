import type { Glyph, IconWeight } from "@iconlayer/core";
import { nearestDrawing, pickDrawing, WEIGHTS, type Drawing } from "@iconlayer/core/internal";
import { isDynamic } from "../drawing.js";
import type { Report } from "../sources/report.js";
import type { SourceIcon } from "../sources/source-icon.js";
import { WEIGHT_ORDER } from "../sources/styles.js";
import type { Sheet } from "./sheet.js";
import { splitDrawing } from "./split-drawing.js";

/** What the runtime would draw for each weight, less those that fall back to the same drawing. */
function drawWeights(glyph: Glyph, wanted: readonly IconWeight[]): Glyph["weights"] {
  const weights: Partial<Record<IconWeight, Drawing>> = {};
  const drawn = new Set(Object.values(glyph.weights));
  const borrowed: IconWeight[] = [];
  for (const weight of wanted) {
    const drawing = pickDrawing(glyph, weight)!;
    if (drawing === glyph.weights[weight] || !drawn.has(drawing)) weights[weight] = drawing;
    else borrowed.push(weight);
  }
  for (const weight of borrowed) {
    const drawing = pickDrawing(glyph, weight)!;
    if (nearestDrawing({ iconlayer: 1, weights }, weight) !== drawing) weights[weight] = drawing;
  }
  return weights;
}

/** An icon's glyph with its shapes in the sheet. The runtime cannot derive from a `<use>`. */
export function spriteGlyph(
  { name, glyph, files }: SourceIcon,
  sheet: Sheet,
  options: { weights?: readonly IconWeight[] | undefined; derive?: boolean | undefined },
  report: Report,
): Glyph {
  const source = options.derive === false ? { ...glyph, derive: false } : glyph;
  const drawings = drawWeights(source, options.weights ?? WEIGHTS);
  const weights: Partial<Record<IconWeight, Drawing>> = {};
  // Regular goes first, so that the shapes it shares with other weights get the plain id.
  for (const weight of WEIGHTS) {
    const drawing = drawings[weight];
    if (!drawing) continue;
    const store = sheet.storeFor(weight === "regular" ? name : `${name}_${weight}`);
    weights[weight] = isDynamic(drawing) ? drawing : splitDrawing(drawing, store);
  }
  if (Object.values(drawings).some(isDynamic)) {
    report.warn(
      "stays inline",
      `${files.join(", ")}: stays inline, because animations and style sheets are not reliable through <use>.`,
    );
  }
  const ordered = WEIGHT_ORDER.flatMap((weight) =>
    weights[weight] ? [[weight, weights[weight]] as const] : [],
  );
  return { ...glyph, weights: Object.fromEntries(ordered), derive: false };
}
