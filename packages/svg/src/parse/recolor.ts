import { readColor } from "./read-color.js";
import type { Rule } from "./read-css.js";
import type { Survey } from "./survey.js";
import type { Index } from "./svg-node.js";

/** How a file's colours are treated. */
export type SvgColorMode = "auto" | "keep" | "current";

/** Makes the artwork follow `currentColor`, if the mode and the number of colours say so. */
export function recolor(
  [shown, paints]: Survey,
  rules: Rule[],
  index: Index,
  mode: SvgColorMode,
): void {
  for (const [, { fill, stroke }] of rules) paints.add(fill).add(stroke);
  const visible = [...paints].filter((paint) => readColor(paint)[1]);
  const keys = new Set(visible.map((paint) => readColor(paint)[0]));

  if (mode === "current" || (mode === "auto" && keys.size < 2 && !/url/i.test(visible[0]!))) {
    for (const values of [...shown, ...rules.map(([, declarations]) => declarations)]) {
      delete values.color;
      for (const name of ["fill", "stroke"]) {
        const [, alpha] = readColor(values[name]);
        if (alpha) {
          values[name] = values[name]!.replace(/[^!]*/, "currentColor");
          if (alpha < 1) values[`${name}-opacity`] = `${alpha * +(values[`${name}-opacity`] ?? 1)}`;
        }
      }
    }
    // A mask may use a shape that is also drawn, and must not change with the text's colour.
    for (const [, attributes] of index.mask ?? []) {
      attributes.color = /^current/i.test(visible[0]!) ? "#000" : visible[0]!;
    }
  } else if (keys.size > 1 && keys.has("currentcolor")) {
    // In an image it is black. On the root, so that a `color` prop still wins.
    index.svg![0]![1].color = "#000";
  }
}
