import type { Drawing } from "@iconlayer/core/internal";
import { isElement, type SvgNode, type Values } from "./svg-node.js";

const reactName = (name: string): string =>
  /^(aria|-)-/.test(name)
    ? name
    : name
        .replace(/^class$/, "className")
        .replace(/[-:](.)/g, (_, letter: string) => letter.toUpperCase());

const withReactNames = (values: Values): Values =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [reactName(name), value]));

/** Copies the tree into a drawing. The file's `<style>` elements have been read, and stay behind. */
export const toDrawing = ([tag, attributes, children, style]: SvgNode): Drawing => [
  tag,
  { ...withReactNames(attributes), ...(Object.keys(style)[0] && { style: withReactNames(style) }) },
  // React wants a title's text in one piece.
  ...(children[0] && !children.some(isElement)
    ? [children.join("")]
    : children
        .filter((child) => child[0] !== "style")
        .map((child) => (isElement(child) ? toDrawing(child) : child))),
];
