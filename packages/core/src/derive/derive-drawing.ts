import type { Drawing } from "../glyph.js";
import type { IconWeight } from "../weights.js";

const STROKE_SCALE: Partial<Record<IconWeight, number>> = { thin: 0.5, light: 0.75, bold: 1.5 };

/** Draws another weight from a stroke drawing. Undefined if it is not one. */
export function deriveDrawing(regular: Drawing, weight: IconWeight): Drawing | undefined {
  const [tag, attributes, ...children] = regular;
  const width = Number(attributes.strokeWidth) * STROKE_SCALE[weight]!;
  return width ? [tag, { ...attributes, strokeWidth: width }, ...children] : undefined;
}
