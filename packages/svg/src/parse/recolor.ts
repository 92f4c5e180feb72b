import { isCurrent, type Paint } from "./find-paints.js";
import { readColor } from "./read-color.js";
import type { SvgNode } from "./svg-node.js";

/** How a file's colours are treated. */
export type SvgColorMode = "auto" | "keep" | "current";

/** Makes the artwork follow `currentColor` if the mode says so, and returns whether it does. */
export function recolor(nodes: SvgNode[], paints: Paint[], mode: SvgColorMode): boolean {
  const colors = new Map<string, ReturnType<typeof readColor>>();
  const keys = new Set<string>();
  let hasServer = false;
  const shown = paints.filter(([, , value, , , mask]) => {
    if (mask || /^(none|context-)/i.test(value)) return false;
    if (!colors.has(value)) colors.set(value, readColor(value));
    const [key, alpha] = colors.get(value)!;
    // A gradient, a pattern or an image.
    if (key.startsWith("url(")) hasServer = true;
    else return alpha && keys.add(key);
  });

  const isOneColor = keys.size < 2 && !hasServer;
  const follows =
    mode === "current" || (isOneColor && (mode !== "keep" || keys.has("currentcolor")));
  if (!follows) return false;

  for (const [owner, name, value, target, opacity] of shown) {
    const alpha = colors.get(value)![1];
    owner[name] = owner[name]!.replace(/[^!]*/, "currentColor");
    if (alpha < 1) target[`${name.split("-")[0]}-opacity`] = `${+(alpha * opacity).toFixed(3)}`;
  }
  for (const { attributes, style } of nodes) {
    delete attributes.color;
    delete style.color;
  }
  // A mask can share a declaration with what is drawn, and must not change with the text's colour.
  for (const [owner, name, value, , , mask] of paints) {
    if (mask && isCurrent(owner[name])) mask.color = isCurrent(value) ? "#000" : value;
  }
  return true;
}
