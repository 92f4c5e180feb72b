import type { Job } from "./job.js";
import { readColor } from "./read-color.js";
import type { Rule } from "./read-css.js";
import type { Survey } from "./survey.js";
import type { Index, Values } from "./svg-node.js";

/** How a file's colours are treated. */
export type SvgColorMode = "auto" | "keep" | "current";

/** Makes the artwork follow `currentColor`, if the mode and the number of colours say so. Returns whether it did. */
export function recolor(
  [shown, paints]: Survey,
  rules: Rule[],
  index: Index,
  job: Job,
  mode: SvgColorMode,
  names: Values,
): true | undefined {
  for (const [, { fill, stroke }] of rules) paints.add(fill).add(stroke);
  const visible = [...paints].filter((paint) => readColor(names, paint)[1]);
  const keys = new Set(visible.map((paint) => readColor(names, paint)[0]));

  if (mode === "current" || (mode === "auto" && keys.size < 2 && !/url/i.test(visible[0]!))) {
    for (const values of [...shown, ...rules.map(([, declarations]) => declarations)]) {
      delete values.color;
      for (const name of ["fill", "stroke"]) {
        const [, alpha] = readColor(names, values[name]);
        if (alpha) {
          values[name] = values[name]!.replace(/[^!]*/, "currentColor");
          if (alpha < 1) values[`${name}-opacity`] = `${alpha * +(values[`${name}-opacity`] ?? 1)}`;
        }
      }
    }
    // A mask may use a shape that is also drawn, and must not change with the text's colour.
    for (const [, attributes] of index.mask ?? []) {
      if (attributes.color === "#000" && visible[0]) job.spend((attributes.color = visible[0]));
    }
    return true;
  }
}
