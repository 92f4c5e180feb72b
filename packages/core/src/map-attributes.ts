import type { Attributes, Drawing } from "./glyph.js";

/** A copy of a drawing, with what `change` returns laid over the attributes of each element. */
export function mapAttributes(
  [tag, own, ...children]: Drawing,
  change: (own: Attributes) => Attributes | undefined,
): Drawing {
  return [
    tag,
    { ...own, ...change(own) },
    ...children.map((child) => (typeof child === "object" ? mapAttributes(child, change) : child)),
  ];
}
