import type { Drawing, DrawingChild } from "@iconlayer/core/internal";
import { sheetText } from "./css/sheet-text.js";
import { isElement, type SvgDocument, type SvgElement, type Values } from "./svg-element.js";

function reactName(name: string): string {
  if (name === "class") return "className";
  if (name.startsWith("aria-") || name.startsWith("--")) return name;
  return name.replace(/[-:](.)/g, (_, letter: string) => letter.toUpperCase());
}

const withReactNames = (values: Values): Values =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [reactName(name), value]));

function convertChildren(children: SvgElement["children"]): DrawingChild[] {
  // React wants a title's text in one piece.
  if (children.length > 0 && !children.some(isElement)) return [children.join("")];
  return children
    .filter((child) => !isElement(child) || child.tag !== "style")
    .map((child) => (isElement(child) ? convert(child) : child));
}

function convert({ tag, attributes, style, children }: SvgElement): Drawing {
  const hasStyle = Object.keys(style).length > 0;
  const own = { ...withReactNames(attributes), ...(hasStyle && { style: withReactNames(style) }) };
  return [tag, own, ...convertChildren(children)];
}

/** Copies the tree into a drawing. One `<style>` of checked rules stands for the file's own. */
export function toDrawing({ root, rules }: SvgDocument): Drawing {
  const drawing = convert(root);
  return rules.length > 0 ? [...drawing, ["style", {}, sheetText(rules)]] : drawing;
}
