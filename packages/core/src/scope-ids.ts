import { SCOPE, type Attributes, type Drawing } from "./glyph.js";
import { mapValues } from "./map-values.js";

/**
 * A copy of a drawing whose ids, and references to them, start with a prefix. `prefix` is called only
 * if there are any, which tells a caller whether instances can share the drawing.
 */
export function scopeIds(drawing: Drawing, prefix: () => string): Drawing {
  const scopeText = (text: string): string => text.replaceAll(SCOPE, prefix);

  function scopeValue(value: unknown): unknown {
    if (typeof value === "string") return scopeText(value);
    return value && typeof value === "object" ? mapValues(value as Attributes, scopeValue) : value;
  }

  const [tag, attributes, ...children] = drawing;
  const content = children.map((child) =>
    typeof child === "object" ? scopeIds(child, prefix) : scopeText(`${child}`),
  );
  return [tag, scopeValue(attributes) as Attributes, ...content];
}
