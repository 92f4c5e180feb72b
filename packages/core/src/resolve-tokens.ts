import { oneTypoApart } from "./catalog/one-typo-apart.js";
import { lookUp } from "./look-up.js";
import type { Settings } from "./settings.js";
import { warn } from "./warn.js";
import { SIZES, type OpticalSize } from "./weights.js";

/** The size that fully merged settings ask for, with its token looked up. */
export function resolveSize({ size, sizes }: Settings): string | number {
  return plainSize(lookUp(sizes, size) ?? lookUp<number>(SIZES, size) ?? size ?? "1em");
}

export function plainSize(value: string | number | OpticalSize): string | number {
  return typeof value === "object" ? value.size : value;
}

declare const CSS: { supports?(property: string, value: string): boolean } | undefined;

function warnOfTypo(color: string, tokens: string[]): void {
  const meant = tokens.find((token) => oneTypoApart(`${color}`, token));
  // Only a browser knows that `gray` is a colour, and no slip for the token `gray1`.
  if (!meant || (typeof CSS === "object" && CSS.supports?.("color", color))) return;
  warn(`"${color}" is no colour token, so it is used as a CSS colour. Did you mean "${meant}"?`);
}

/** A colour token's value, or else the colour itself. */
export function resolveColor({ colors }: Settings, color: string): string {
  if (process.env.NODE_ENV !== "production" && colors && !lookUp(colors, color)) {
    warnOfTypo(color, Object.keys(colors));
  }
  return lookUp(colors, color) ?? color;
}
