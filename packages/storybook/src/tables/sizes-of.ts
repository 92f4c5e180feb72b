import type { OpenSystem } from "../system/open-system.js";

export interface SizeToken {
  token: string;
  size: number | string;
  strokeWidth?: number | undefined;
  weight?: string | undefined;
}

const PIXELS_PER_UNIT: Record<string, number> = { "": 1, px: 1, em: 16, rem: 16 };

/** Near enough to sort by. What only a browser can work out, such as `var(--size)`, goes last. */
function roughPixels(size: number | string): number {
  const [, amount, unit = ""] = /^([\d.]+)(px|r?em)?$/.exec(String(size)) ?? [];
  return amount ? Number(amount) * PIXELS_PER_UNIT[unit]! : Number.MAX_SAFE_INTEGER;
}

/** A system's size tokens, the smallest first. */
export function sizesOf({ vocabulary }: OpenSystem): SizeToken[] {
  return Object.entries(vocabulary.sizes)
    .map(([token, size]) => ({ ...vocabulary.opticalSizes?.[token], token, size }))
    .sort((a, b) => roughPixels(a.size) - roughPixels(b.size));
}
