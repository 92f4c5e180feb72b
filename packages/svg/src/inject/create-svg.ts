import type { Glyph } from "@iconlayer/core";
import { mergeSettings, type Drawing, type Settings } from "@iconlayer/core/internal";
import { drawGlyph } from "../write/draw-glyph.js";
import { SVG_NAMESPACE } from "../write/names.js";
import { writtenAttributes } from "../write/written-attributes.js";

const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";

/** Builds nodes, never markup, which Trusted Types would refuse. */
function build<Node extends SVGElement>(node: Node, [, attributes, ...children]: Drawing): Node {
  for (const { name, text } of writtenAttributes(attributes)) {
    // A strict CSP refuses the style attribute, but not the style object.
    if (name === "style") node.style.cssText = text;
    else if (name.startsWith("xml:")) node.setAttributeNS(XML_NAMESPACE, name, text);
    else node.setAttribute(name, text);
  }
  for (const child of children) {
    if (typeof child === "string") node.append(child);
    else node.append(build(document.createElementNS(SVG_NAMESPACE, child[0]), child));
  }
  return node;
}

/** Random, since a counter would repeat in a second copy of this module on the page. */
const newPrefix = (): string => `i${crypto.getRandomValues(new Uint32Array(2)).join("_")}_`;

/** Draws a glyph, or without one its empty box, by the same rules as `Icon`. */
export function createSvg(glyph: Glyph | undefined, theme: Settings, own: Settings): SVGSVGElement {
  const drawing = drawGlyph(glyph, mergeSettings(theme, own), own, newPrefix());
  return build(document.createElementNS(SVG_NAMESPACE, "svg"), drawing);
}
