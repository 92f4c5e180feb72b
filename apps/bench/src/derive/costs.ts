import { pickDrawing } from "@iconlayer/core/internal";
import { defineIcon, Icon, type Glyph } from "@iconlayer/react";
import { gzipSize } from "@iconlayer/test-kit";
import { createElement, type ComponentType } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { median } from "../median.js";
import { time } from "../render/interleave.js";
import type { Pair } from "./sets.js";

const ROUNDS = 45;

/** A copy has derived nothing yet. */
const freshGlyph = (icon: ComponentType): Glyph => structuredClone(defineIcon(icon));

/** Median milliseconds. */
export const timeToDerive = (icons: ComponentType[]): number =>
  median(icons.map(freshGlyph).map((glyph) => time(() => pickDrawing(glyph, "fill"))));

/** The median of a fill's gzipped bytes over its outline's. The compiler writes each as its JSON. */
export function sizeOverOutline(icons: ComponentType[]): number {
  const ratios = icons.map(freshGlyph).map((glyph) => {
    const fill = gzipSize(JSON.stringify(pickDrawing(glyph, "fill")));
    return fill / gzipSize(JSON.stringify(pickDrawing(glyph, "regular")));
  });
  return median(ratios);
}

/** The time to render fills that were derived before, over that for one of the drawn weights. */
export function renderOverDrawn(pairs: Pair[], peer: keyof Pair): number {
  const derived = pairs.map(({ outline }) => defineIcon(outline));
  const drawn = pairs.map((pair) => defineIcon({ regular: pair.outline, fill: pair[peer] }));
  const render = (glyphs: Glyph[]): number =>
    time(() =>
      renderToStaticMarkup(
        glyphs.map((icon, key) => createElement(Icon, { key, icon, variant: "active" })),
      ),
    );
  return median(Array.from({ length: ROUNDS }, () => render(derived) / render(drawn)));
}
