import type { Attributes, Drawing, DrawingChild } from "@iconlayer/core/internal";
import type { SvgNode, Values } from "./svg-node.js";

function withReactNames(values: Values): Values {
  const renamed: Values = {};
  for (const name in values) {
    const key = /^(aria|-)-/.test(name)
      ? name
      : name.replace(/[-:](.)/g, (_, letter: string) => letter.toUpperCase());
    renamed[key === "class" ? "className" : key] = values[name]!;
  }
  return renamed;
}

/** Copies the tree into a drawing, without the ids and titles that nothing refers to. */
export function toDrawing(
  { tag, attributes, style, children }: SvgNode,
  used: Set<string>,
): Drawing {
  // Instances of a drawing that has no ids share their elements.
  if (!used.has(attributes.id!)) delete attributes.id;
  const named: Record<string, Attributes[string]> = withReactNames(attributes);
  if (Object.keys(style)[0]) named.style = withReactNames(style);
  return [
    tag,
    named,
    ...children.flatMap((child): DrawingChild[] => {
      if (typeof child === "string") return [child];
      const drawing = toDrawing(child, used);
      // A title such as "Group 3" would be the icon's tooltip.
      const isIdle = /^(title|desc)$/.test(child.tag)
        ? !drawing[1].id
        : child.tag === "style" || (child.tag === "defs" && !drawing[2]);
      return isIdle ? [] : [drawing];
    }),
  ];
}
