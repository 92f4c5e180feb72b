import type { Glyph } from "@iconlayer/core";
import type { IconElement } from "../adapter.js";
import { drawFontAwesome, isFontAwesome } from "../libraries/font-awesome.js";
import type { FontAwesomeDefinition } from "../libraries/font-awesome.js";
import { drawHugeicons, isHugeicons, type HugeiconsShapes } from "../libraries/hugeicons.js";
import { readDrawing } from "./read-drawing.js";

/** An icon that its library publishes as data, and not as a component. */
export type IconData = FontAwesomeDefinition | HugeiconsShapes;

function drawData(value: unknown): IconElement | undefined {
  if (isFontAwesome(value)) return drawFontAwesome(value);
  if (isHugeicons(value)) return drawHugeicons(value);
}

/** The glyph of a library's data. Undefined for any other value, and for damaged data. */
export function readData(value: unknown): Glyph | undefined {
  try {
    const svg = drawData(value);
    return svg && { iconlayer: 1, weights: { regular: readDrawing(svg) } };
  } catch {
    // It only looks like an icon.
  }
}
