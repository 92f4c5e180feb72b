import type { CSSProperties, ReactElement } from "react";
import { Block } from "../block/block.js";
import { openSystem } from "../system/open-system.js";
import { TokenTable, type TableProps } from "./token-table.js";

const SWATCH: CSSProperties = {
  display: "inline-block",
  width: 16,
  height: 16,
  marginRight: 8,
  border: "1px solid var(--il-line)",
  borderRadius: 5,
  verticalAlign: -3,
};

/** A system's colour tokens. */
export function ColorTable({ system: given, names }: TableProps): ReactElement {
  const system = openSystem(given, "ColorTable");
  const rows = Object.entries(system.vocabulary.colors).map(([color, value]) => ({
    token: color,
    value: (
      <>
        <span style={{ ...SWATCH, backgroundColor: value }} />
        {value}
      </>
    ),
    look: { color, size: 28 },
  }));
  if (rows.length === 0) {
    return (
      <Block>
        <p className="il-muted">This system has no colour tokens.</p>
      </Block>
    );
  }
  const headings = { token: "Colour", value: "Value" };
  return <TokenTable system={system} names={names} headings={headings} rows={rows} />;
}
