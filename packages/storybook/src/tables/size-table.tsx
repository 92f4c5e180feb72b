import type { ReactElement } from "react";
import { openSystem } from "../system/open-system.js";
import { sizesOf, type SizeToken } from "./sizes-of.js";
import { TokenTable, type TableProps } from "./token-table.js";

function describe({ size, strokeWidth, weight }: SizeToken): string {
  const length = typeof size === "number" ? `${size}px` : size;
  const stroke = strokeWidth === undefined ? undefined : `stroke ${strokeWidth}`;
  return [length, weight, stroke].filter(Boolean).join(", ");
}

/** A system's size tokens, the smallest first, with the weight and the stroke that each asks for. */
export function SizeTable({ system: given, names }: TableProps): ReactElement {
  const system = openSystem(given, "SizeTable");
  const rows = sizesOf(system).map((size) => ({
    token: size.token,
    value: describe(size),
    look: { size: size.token },
  }));
  const headings = { token: "Size", value: "Value" };
  return <TokenTable system={system} names={names} headings={headings} rows={rows} />;
}
