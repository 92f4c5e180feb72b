import type { Glyph } from "@iconlayer/core";
import type { Settings } from "@iconlayer/core/internal";
import { createSvg } from "./create-svg.js";
import { inlineStyle } from "./inline-style.js";

/** What an icon takes over under the same name. Event handlers are not among them. */
const CARRIED = [
  "id",
  "role",
  "title",
  "alt",
  "tabindex",
  "lang",
  "slot",
  "part",
  "width",
  "height",
];
const DATA_OR_ARIA = /^(data|aria)-[\w.-]+$/;

/** The `<svg>` that stands for an element: its glyph, or without one its empty box. */
export function toIcon(element: Element, glyph: Glyph | undefined, theme: Settings): SVGSVGElement {
  const own: Settings = { className: element.getAttribute("class") ?? undefined };
  for (const { name, value } of element.attributes) {
    if (CARRIED.includes(name) || DATA_OR_ARIA.test(name)) own[name] = value;
  }
  // SVG has no `hidden`.
  if (element.hasAttribute("hidden")) own.display = "none";

  // One side given means that the other follows the picture, as it does in an image.
  own.size = element.getAttribute("width") ?? element.getAttribute("height") ?? undefined;
  const svg = createSvg(glyph, theme, own);
  if (glyph && own.size !== undefined) {
    for (const side of ["width", "height"]) if (!(side in own)) svg.removeAttribute(side);
  }

  // Laid over the icon's own, so that it wins.
  const style = inlineStyle(element);
  if (style) svg.style.cssText += style;
  return svg;
}
