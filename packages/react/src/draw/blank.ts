import type { Glyph } from "@iconlayer/core";

/** Draws nothing, with no warning, and holds an icon's place. */
export const BLANK: Glyph = { iconlayer: 1, weights: { regular: ["svg", {}] } };
