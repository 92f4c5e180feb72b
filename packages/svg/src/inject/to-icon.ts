import type { Glyph } from "@iconlayer/core";
import type { Settings } from "@iconlayer/core/internal";
import { createSvg } from "./create-svg.js";

/** What an icon takes over under the same name. Event handlers are not among them. */
const CARRIED = /^(id|role|title|alt|tabindex|lang|slot|part|width|height|(data|aria)-[\w.-]+)$/;

/** The `<svg>` that stands for an element: its glyph, or without one its empty box. */
export function toIcon(element: Element, glyph: Glyph | undefined, theme: Settings): SVGSVGElement {
  const own: Settings = { className: element.getAttribute("class") ?? undefined };
  for (const { name, value } of Array.from(element.attributes)) {
    if (CARRIED.test(name)) own[name] = value;
  }
  // SVG has no `hidden`.
  if (element.hasAttribute("hidden")) own.display = "none";

  // One side given means that the other follows the picture, as it does in an image.
  const side = own.width ?? own.height;
  if (side != null) own.size = side as string;
  const svg = createSvg(glyph, theme, own);
  if (glyph && side != null) {
    for (const name of ["width", "height"]) if (own[name] == null) svg.removeAttribute(name);
  }

  // Parsed by the browser already, and laid over the icon's own so that it wins.
  const inline = (element as HTMLElement).style?.cssText;
  if (inline) svg.style.cssText += inline;
  return svg;
}
