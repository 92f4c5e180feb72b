import type { Attributes, Drawing } from "./glyph.js";

export type CreateElement<Element> = (
  tag: string,
  attributes: Record<string, unknown>,
  ...children: (Element | string)[]
) => Element;

/** Builds a drawing's elements with `create`. The root's children also get `forChildren`. */
export function instantiate<Element>(
  [tag, { strokeScale, ...attributes }, ...children]: Drawing,
  create: CreateElement<Element>,
  forChildren?: Attributes,
  fromParent?: Attributes,
): Element {
  const content = children.map((child) =>
    typeof child === "object" ? instantiate(child, create, undefined, forChildren) : `${child}`,
  );
  return create(tag, { ...attributes, ...fromParent }, ...content);
}
