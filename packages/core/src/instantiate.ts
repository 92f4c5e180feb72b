import type { Drawing } from "./glyph.js";

export type CreateElement<Element> = (
  tag: string,
  attributes: Record<string, unknown>,
  ...children: (Element | string)[]
) => Element;

/** Builds a drawing's elements with `create`. */
export function instantiate<Element>(
  [tag, { strokeScale, ...attributes }, ...children]: Drawing,
  create: CreateElement<Element>,
): Element {
  const content = children.map((child) =>
    typeof child === "object" ? instantiate(child, create) : `${child}`,
  );
  return create(tag, attributes, ...content);
}
