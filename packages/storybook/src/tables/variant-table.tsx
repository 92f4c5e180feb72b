import type { ReactElement } from "react";
import { openSystem } from "../system/open-system.js";
import { TokenTable, type TableProps } from "./token-table.js";

/** A system's variants, with the weight behind each. */
export function VariantTable({ system: given, names }: TableProps): ReactElement {
  const system = openSystem(given, "VariantTable");
  const rows = Object.entries(system.vocabulary.variants).map(([variant, weight]) => ({
    token: variant,
    value: weight,
    look: { variant, size: 28 },
  }));
  const headings = { token: "Variant", value: "Weight" };
  return <TokenTable system={system} names={names} headings={headings} rows={rows} />;
}
