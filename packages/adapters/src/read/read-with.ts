import type { Glyph } from "@iconlayer/core";
import { mapValues } from "@iconlayer/core/internal";
import type { BuiltInAdapter, IconElement } from "../adapter.js";
import { callComponent, READING_PROPS } from "./call-component.js";
import { readDrawing } from "./read-drawing.js";

/** The glyph that the first adapter finds in what `component` returned. */
export function readWith(
  adapters: readonly BuiltInAdapter[],
  element: IconElement,
  component: unknown,
): Glyph | undefined {
  const render = (props: object) => callComponent(component, { ...READING_PROPS, ...props });
  for (const adapter of adapters) {
    const weights = adapter(element, render);
    if (!weights) continue;
    return {
      iconlayer: 1,
      weights: mapValues(weights, (svg, weight) => readDrawing(svg, weight === "duotone")),
    };
  }
}
