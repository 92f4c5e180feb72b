import type { Glyph } from "@iconlayer/core";

/** Draws nothing, in a box with the icon's size, class and label. */
export const BLANK: Glyph = { iconlayer: 1, weights: { regular: ["svg", {}] } };
