import { nearestDrawing } from "@iconlayer/core/internal";
import type { IconSource } from "../read/icon-source.js";
import { readerWith } from "../read/reader-with.js";

/** What an icon is rendered as, if that is not a plain `<svg>`. A drawing has it for a tag. */
export function componentOf(icon: IconSource): string | undefined {
  const glyph = readerWith()(icon);
  const root = glyph && nearestDrawing(glyph, "regular")?.[0];
  return root === "svg" ? undefined : root;
}
