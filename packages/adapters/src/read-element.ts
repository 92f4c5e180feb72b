import type { Glyph } from "@iconlayer/core";
import { mapValues } from "@iconlayer/core/internal";
import type { Adapter, IconElement } from "./adapter.js";
import { lucide } from "./lucide.js";
import { phosphor } from "./phosphor.js";
import { plainSvg } from "./plain-svg.js";
import { reactIcons } from "./react-icons.js";
import { readDrawing } from "./read-drawing.js";
import { tabler } from "./tabler.js";

/** The glyph in the element that an icon component returned. Throws if data cannot hold it. */
export const readElement = (
  element: IconElement,
  adapters: readonly Adapter[] = [],
): Glyph | undefined => {
  for (const adapter of [...adapters, phosphor, lucide, reactIcons, tabler, plainSvg]) {
    const found = adapter(element);
    if (found) {
      return {
        iconlayer: 1,
        weights: mapValues(found, (svg, weight) => readDrawing(svg, weight === "duotone")),
      };
    }
  }
};
