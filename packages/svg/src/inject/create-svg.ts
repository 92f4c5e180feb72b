import type { Glyph } from "@iconlayer/core";
import {
  instantiate,
  mergeSettings,
  orient,
  pickDrawing,
  resolveWeight,
  rootAttributes,
} from "@iconlayer/core/internal";
import type { Attributes, Drawing, Settings, Style } from "@iconlayer/core/internal";
import { svgAttributeName } from "../write/names.js";
import { styleText } from "../write/style-text.js";

/** Builds nodes, never markup, which Trusted Types would refuse. */
function toNode([tag, attributes, ...children]: Drawing): SVGElement {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [key, value] of Object.entries(attributes)) {
    if (value == null || key === "strokeScale") continue;
    const name = svgAttributeName(key);
    // A strict CSP refuses the style attribute, but not the style object.
    if (name === "style") node.style.cssText = styleText(value as Style);
    else if (name.startsWith("xml:")) {
      node.setAttributeNS("http://www.w3.org/XML/1998/namespace", name, `${value as string}`);
    } else node.setAttribute(name, `${value as string}`);
  }
  for (const child of children) node.append(typeof child === "string" ? child : toNode(child));
  return node;
}

/** Random, since a counter would repeat in a second copy of this module on the page. */
const newPrefix = (): string => `i${crypto.getRandomValues(new Uint32Array(2)).join("_")}_`;

/** Draws a glyph, or without one its empty box, by the same rules as `Icon`. */
export function createSvg(glyph: Glyph | undefined, theme: Settings, own: Settings): SVGSVGElement {
  const settings = mergeSettings(theme, own);
  const prefix = newPrefix();
  const [tag, drawn, ...shapes] = instantiate<Drawing>(
    (glyph && pickDrawing(glyph, resolveWeight(settings))) ?? ["svg", {}],
    settings,
    () => prefix,
    (tag, attributes, ...children) => [tag, attributes as Attributes, ...children],
  );
  const attributes = rootAttributes(drawn as Settings, settings, own);
  let children = shapes;
  for (const group of orient(attributes, settings, glyph?.directional, attributes.viewBox)) {
    children = [["g", group, ...children]];
  }
  if (own.title) children.unshift(["title", {}, own.title]);
  return toNode([tag, attributes as Attributes, ...children]) as SVGSVGElement;
}
