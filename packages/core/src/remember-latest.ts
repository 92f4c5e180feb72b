import type { Drawing } from "./glyph.js";

/**
 * Keeps the latest result of `change` for each drawing. A renderer then gets the same drawing again,
 * and can share its elements.
 */
export function rememberLatest<First, Second>(
  change: (drawing: Drawing, first: First, second: Second) => Drawing,
): typeof change {
  const latest = new WeakMap<Drawing, [first: First, second: Second, changed: Drawing]>();
  return (drawing, first, second) => {
    const [lastFirst, lastSecond, known] = latest.get(drawing) ?? [];
    if (known && lastFirst === first && lastSecond === second) return known;
    const changed = change(drawing, first, second);
    latest.set(drawing, [first, second, changed]);
    return changed;
  };
}
