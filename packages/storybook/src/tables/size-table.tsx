import type { ReactElement } from "react";
import { openSystem } from "../system/open-system.js";
import { TokenTable, type TableProps } from "./token-table.js";

const PIXELS_PER_UNIT: Record<string, number> = { "": 1, px: 1, em: 16, rem: 16 };

/** Near enough to sort by. What only a browser can work out, such as `var(--size)`, goes last. */
function roughPixels(size: number | string): number {
  const [, amount, unit = ""] = /^([\d.]+)(px|r?em)?$/.exec(String(size)) ?? [];
  return amount ? Number(amount) * PIXELS_PER_UNIT[unit]! : Number.MAX_SAFE_INTEGER;
}

/** A system's size tokens, the smallest first. */
export function SizeTable({ system: given, names }: TableProps): ReactElement {
  const system = openSystem(given, "SizeTable");
  const rows = Object.entries(system.vocabulary.sizes)
    .sort(([, a], [, b]) => roughPixels(a) - roughPixels(b))
    .map(([size, value]) => ({
      token: size,
      value: typeof value === "number" ? `${value}px` : value,
      look: { size },
    }));
  const headings = { token: "Size", value: "Value" };
  return <TokenTable system={system} names={names} headings={headings} rows={rows} />;
}
