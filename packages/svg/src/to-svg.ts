import type { Glyph, IconSizeToken, IconVariant, IconWeight } from "@iconlayer/core";
import { hash, isGlyph, SCOPE } from "@iconlayer/core/internal";
import { drawGlyph } from "./write/draw-glyph.js";
import { serializeDrawing } from "./write/serialize-drawing.js";
import { standAlone } from "./write/stand-alone.js";

export interface ToSvgOptions {
  /** What the icon means, which picks its weight. Default: `"default"`. */
  variant?: IconVariant | undefined;
  /** The weight to draw. It wins over `variant`. Default: the variant's. */
  weight?: IconWeight | undefined;
  /** Pixels, a size token or a CSS length. Default: `"1em"`. */
  size?: number | IconSizeToken | (string & {}) | undefined;
  /** Any CSS colour. Default: `currentColor`. */
  color?: string | undefined;
  /** The colour of a duotone's secondary layer. Default: `color`. */
  secondaryColor?: string | undefined;
  /** The opacity of a duotone's secondary layer. Default: as drawn. */
  secondaryOpacity?: number | string | undefined;
  /** The width of strokes, in the icon's own units. Default: as drawn. */
  strokeWidth?: number | string | undefined;
  /** Keeps strokes the same width at any size. Default: `false`. */
  nonScalingStroke?: boolean | undefined;
  /** Flips the icon from left to right. Default: `false`. */
  mirrored?: boolean | undefined;
  /** Degrees clockwise. Default: `0`. */
  rotate?: number | undefined;
  /** The direction of the text, which flips a directional icon. Default: none. */
  dir?: "ltr" | "rtl" | undefined;
  /** The accessible name. Default: none, and the icon is hidden from assistive technology. */
  label?: string | undefined;
  /** A tooltip, which also names the icon. Default: none. */
  title?: string | undefined;
  /** The root's class. Default: none. */
  className?: string | undefined;
  /** Starts every id and class name inside. Default: a hash of the markup. */
  idPrefix?: string | undefined;
}

/** Writes a glyph as SVG markup, for a file or for a page, by the same rules as `Icon`. */
export function toSvg(glyph: Glyph, { idPrefix, ...options }: ToSvgOptions = {}): string {
  if (!isGlyph(glyph)) {
    throw new TypeError("toSvg takes a glyph. Make one with parseSvg or defineIcon.");
  }
  // In an animation's `begin`, a hyphen would read as a minus.
  if (idPrefix !== undefined && !/^[a-z_]\w*$/i.test(idPrefix)) {
    throw new TypeError(
      `toSvg: idPrefix is "${idPrefix}". Use letters, digits and "_", and start with a letter.`,
    );
  }
  const drawing = standAlone(drawGlyph(glyph, options, options, SCOPE));
  return serializeDrawing(drawing, idPrefix ?? `i${hash(JSON.stringify(drawing))}_`);
}
