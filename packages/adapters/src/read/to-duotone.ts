import { secondaryLayer, type Drawing } from "@iconlayer/core/internal";

/** Makes each translucent element a secondary layer, whose colour and opacity the theme sets. */
export function toDuotone([tag, attributes, ...children]: Drawing): Drawing {
  const { opacity } = attributes;
  return [
    tag,
    Number(opacity) < 1 ? { ...attributes, ...secondaryLayer(`${opacity}`) } : attributes,
    ...children.map((child) => (typeof child === "string" ? child : toDuotone(child))),
  ];
}
