import type { Attributes, Drawing } from "../glyph.js";
import { mapValues } from "../map-values.js";
import type { Shape } from "./read-outline.js";

/** A page's `path { fill: … }` beats the first of these, but not the second. */
export const UNFILLED: Attributes = { fill: "none", fillOpacity: 0 };

/** One path for all the shapes that are painted alike. It inherits what it can from `root`. */
export function toPaths(shapes: Shape[], root: Attributes): Drawing[] {
  const paths = new Map<string, { d: string }>();
  for (const { d, paint } of shapes) {
    const own = mapValues(paint, (value, name) => (value === root[name] ? undefined : value));
    const key = JSON.stringify(own);
    const earlier = paths.get(key)?.d ?? "";
    paths.set(key, { ...own, ...(paint.fill === "none" && UNFILLED), d: earlier + d });
  }
  return [...paths.values()].map((attributes) => ["path", attributes]);
}
