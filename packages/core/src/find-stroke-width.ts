import type { Attributes, DrawingChild } from "./glyph.js";

/** The width of the first stroke in a drawing. Undefined for solid shapes. */
export function findStrokeWidth(node: DrawingChild, inherited?: Attributes): number | undefined {
  if (typeof node !== "object") return undefined;
  const [, own, ...children] = node;
  const paints = { stroke: "none", ...inherited, ...own } as Attributes;
  const width = paints.stroke !== "none" && parseFloat(paints.strokeWidth as string);
  return width || children.map((child) => findStrokeWidth(child, paints)).find(Boolean);
}
