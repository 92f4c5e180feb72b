// Rasterisers, mail clients and design tools know no var(), so what an icon leaves to CSS is worked
// out here.
import {
  mapValues,
  resolveSecondary,
  type Attributes,
  type Drawing,
  type Style,
} from "@iconlayer/core/internal";

/** Replaces the secondary layer's variables with their values, or else their fallbacks. */
export function resolveVariables([tag, attributes, ...children]: Drawing, values: Style): Drawing {
  const resolve = (value: unknown): unknown => {
    if (value && typeof value === "object") return mapValues(value as Style, resolve);
    return resolveSecondary(value, values);
  };
  return [
    tag,
    resolve(attributes) as Attributes,
    ...children.map((child) =>
      typeof child === "string" ? child : resolveVariables(child, values),
    ),
  ];
}
