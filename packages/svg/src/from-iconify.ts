import type { Glyph } from "@iconlayer/core";
import { parseSvg, type ParseSvgOptions } from "./parse-svg.js";

/** One icon in Iconify's format, as `getIconData` and the `@iconify-icons/*` packages give it. */
export interface IconifyIconData {
  /** The markup inside the `<svg>`. */
  body: string;
  /** The left edge of the box. Default: `0`. */
  left?: number | undefined;
  /** The top edge of the box. Default: `0`. */
  top?: number | undefined;
  /** The width of the box. Default: `16`. */
  width?: number | undefined;
  /** The height of the box. Default: `16`. */
  height?: number | undefined;
  /** Quarter turns clockwise, made after the flips. Default: `0`. */
  rotate?: number | undefined;
  /** Flips the icon from left to right. Default: `false`. */
  hFlip?: boolean | undefined;
  /** Flips the icon from top to bottom. Default: `false`. */
  vFlip?: boolean | undefined;
}

/** The side of the box in Iconify's format, where neither an icon nor its set gives one. */
const DEFAULT_SIDE = 16;

const NUMBERS = ["left", "top", "width", "height", "rotate"] as const;

function checkIcon(icon: IconifyIconData): void {
  if (typeof icon?.body !== "string") {
    throw new TypeError(
      "fromIconify takes one icon's data, which has a `body`. Take it from a set with getIconData, of @iconify/utils.",
    );
  }
  for (const name of NUMBERS) {
    const value = icon[name];
    if (value !== undefined && !Number.isFinite(value)) {
      throw new TypeError(`fromIconify: ${name} is ${JSON.stringify(value)}. Give a number.`);
    }
  }
}

/** Flips and turns the body about the centre of its box. A quarter turn swaps the box's sides. */
function toMarkup(icon: IconifyIconData): string {
  const { left = 0, top = 0, width = DEFAULT_SIDE, height = DEFAULT_SIDE, hFlip, vFlip } = icon;
  const turns = Math.round(icon.rotate ?? 0) % 4;
  const [centreX, centreY] = [left + width / 2, top + height / 2];
  const box =
    turns % 2 === 0
      ? [left, top, width, height]
      : [centreX - height / 2, centreY - width / 2, height, width];

  const steps: string[] = [];
  if (turns) steps.push(`rotate(${turns * 90} ${centreX} ${centreY})`);
  if (hFlip) steps.push(`matrix(-1 0 0 1 ${2 * centreX} 0)`);
  if (vFlip) steps.push(`matrix(1 0 0 -1 0 ${2 * centreY})`);
  const body = steps.length > 0 ? `<g transform="${steps.join(" ")}">${icon.body}</g>` : icon.body;
  return `<svg viewBox="${box.join(" ")}">${body}</svg>`;
}

/**
 * Turns one Iconify icon's data into a glyph. The body goes through `parseSvg`, whose options,
 * safety and errors these are.
 */
export function fromIconify(icon: IconifyIconData, options?: ParseSvgOptions): Glyph {
  checkIcon(icon);
  return parseSvg(toMarkup(icon), options);
}
