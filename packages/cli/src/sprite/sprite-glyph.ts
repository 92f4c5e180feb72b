import type { Glyph } from "@iconlayer/core";
import { WEIGHTS } from "@iconlayer/core/internal";
import { isDynamic } from "../drawing.js";
import type { Report } from "../sources/report.js";
import type { SourceIcon } from "../sources/source-icon.js";
import type { WeightOptions } from "../sources/weight-options.js";
import { withWeights } from "../sources/with-weights.js";
import type { Sheet } from "./sheet.js";
import { splitDrawing } from "./split-drawing.js";

/** An icon's glyph with its shapes in the sheet. The runtime cannot derive from a `<use>`. */
export function spriteGlyph(
  icon: SourceIcon,
  sheet: Sheet,
  options: WeightOptions,
  report: Report,
): Glyph {
  const { name, glyph, files } = withWeights(icon, options);
  const drawings = glyph.weights;
  const weights = { ...drawings };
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
  return { ...glyph, weights };
}
