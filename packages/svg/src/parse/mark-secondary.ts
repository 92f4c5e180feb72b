import { secondaryLayer } from "@iconlayer/core/internal";
import type { Values } from "./svg-node.js";

/** Makes the translucent parts of a duotone drawing its secondary layer. */
export function markSecondary(shown: Set<Values>, root: Values): void {
  for (const values of shown) {
    for (const name of ["opacity", "fill-opacity", "stroke-opacity"]) {
      if (values !== root && /^0?\.\d|^\d\d?%/.test(values[name]!)) {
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
