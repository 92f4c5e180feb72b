import { secondaryLayer } from "@iconlayer/core/internal";
import type { Values } from "./svg-node.js";

/** Makes a secondary layer of all that is translucent in a known duotone, or else of what is at 20%. */
export function markSecondary(shown: Set<Values>, root: Values, isDuotone?: boolean): void {
  const faint = isDuotone ? /^0?\.\d|^\d\d?%/ : /^(0?\.20*|20%)$/;
  for (const values of shown) {
    for (const name of ["opacity", "fill-opacity", "stroke-opacity"]) {
      if (values !== root && faint.test(values[name]!)) {
        const { color, opacity } = secondaryLayer(values[name]) as Values;
        const paint = name.split("-")[0]!;
        values[name] = opacity!;
        // A shape with a faint fill keeps the main colour for its outline.
        if (values[paint] === "currentColor")
          values[paint] = "var(--icon-secondary-color,currentColor)";
        else values.color ??= color!;
      }
    }
  }
}
