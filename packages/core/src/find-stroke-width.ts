import type { Attributes, DrawingChild } from "./glyph.js";

/** The width of the first stroke in a drawing. Undefined for solid shapes. */
export function findStrokeWidth(node: DrawingChild, inherited?: Attributes): number | undefined {
  if (typeof node !== "object") return undefined;
  const [tag, own, ...children] = node;
  const paints = { stroke: "none", ...inherited, ...own } as Attributes;
  // A sprite's stroke may be in its sheet, and then only the width is on the <use>.
  const isStroked = paints.stroke !== "none" || (tag === "use" && "strokeWidth" in own);
  const width = isStroked && parseFloat(paints.strokeWidth as string);
  return width || children.map((child) => findStrokeWidth(child, paints)).find(Boolean);
}
