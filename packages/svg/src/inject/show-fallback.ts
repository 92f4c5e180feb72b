import { resolveSize, type Settings } from "@iconlayer/core/internal";
import { inlineStyle } from "./inline-style.js";

/** The last segment of a URL's path, less `.svg`. */
const FILE_NAME = /^(?!data:)\w+:[^?#]*\/([^/?#]+?)(\.svgz?)?([?#]|$)/i;

const PIXELS_OR_EM = /^([\d.]+)(px|em)?$/;

/** The element's own PNG, else the one in the folder that is named like its SVG file. */
function fallbackUrl(
  element: Element,
  src: string,
  folder: string | undefined,
): string | undefined {
  const own = element.getAttribute("data-fallback");
  if (own) return own;
  const name = FILE_NAME.exec(src)?.[1];
  return folder && name && `${folder.replace(/\/$/, "")}/${name}.png`;
}

/** Attributes lose to a class, as an icon's do, but an image's hold whole pixels only. */
function setSize(image: HTMLImageElement, size: string, fontSize: string): void {
  const [, amount, unit] = PIXELS_OR_EM.exec(size) ?? [];
  const pixels = Number(amount) * (unit === "em" ? parseFloat(fontSize) : 1);
  for (const side of ["width", "height"] as const) {
    if (pixels > 0) image[side] = Math.round(pixels);
    else image.style[side] ||= size;
  }
}

/** An `<img>` to stand for another element, at the size that its icon would have had. */
function toImage(element: Element, theme: Settings): HTMLImageElement {
  const image = document.createElement("img");
  for (const attribute of element.attributes) {
    const isCopied = attribute.name !== "style" && !attribute.name.startsWith("on");
    // As a node, since `setAttribute` refuses names such as `@click`.
    if (isCopied) image.setAttributeNode(document.importNode(attribute));
  }
  const style = inlineStyle(element);
  if (style) image.style.cssText = style;
  if (!image.hasAttribute("alt")) image.alt = image.getAttribute("aria-label") ?? image.title;
  if (!image.hasAttribute("width") && !image.hasAttribute("height")) {
    setSize(image, `${resolveSize(theme)}`, getComputedStyle(element).fontSize);
  }
  return image;
}

/** Shows a PNG in a failed element's place. It keeps the source, so that a later call tries again. */
export function showFallback(
  element: Element,
  src: string,
  folder: string | undefined,
  theme: Settings,
): void {
  const url = fallbackUrl(element, src, folder);
  if (!url) return;
  const image = element.localName === "img" ? element : toImage(element, theme);
  if (image !== element) element.replaceWith(image);
  if (!image.hasAttribute("data-src")) image.setAttribute("data-src", src);
  image.removeAttribute("srcset");
  image.setAttribute("src", url);
}
