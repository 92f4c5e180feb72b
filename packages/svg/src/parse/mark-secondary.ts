import { secondaryLayer } from "@iconlayer/core/internal";
import { toOpacity } from "./find-paints.js";
import { elementsIn, type SvgNode } from "./svg-node.js";

/** Makes the outermost translucent parts of a duotone drawing its secondary layer. */
export function markSecondary(parent: SvgNode): void {
  for (const node of elementsIn(parent)) {
    const { attributes } = node;
    if (/^(mask|clipPath|filter)/.test(node.tag)) continue;
    const name = ["opacity", "fill-opacity", "stroke-opacity"].find(
      (name) => toOpacity(attributes[name]) % 1 > 0,
    );
    if (name) {
      const { color, opacity } = secondaryLayer(attributes[name]) as Record<string, string>;
      attributes[name] = opacity!;
      attributes.color ??= color!;
    } else markSecondary(node);
  }
}
