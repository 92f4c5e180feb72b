import { lookUp } from "./look-up.js";
import type { Settings } from "./settings.js";
import { SIZES } from "./weights.js";

/** The size that fully merged settings ask for, with its token looked up. */
export function resolveSize({ size, sizes }: Settings): string | number {
  return lookUp(sizes, size) ?? lookUp<number>(SIZES, size) ?? size ?? "1em";
}

/** A colour token's value, or else the colour itself. */
export function resolveColor({ colors }: Settings, color: string): string {
  return lookUp(colors, color) ?? color;
}
