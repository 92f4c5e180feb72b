import { resolveSize, type Settings } from "@iconlayer/core/internal";

/** The element's own PNG, else the one in the folder that is named like its SVG file. */
function fallbackUrl(
  element: Element,
  src: string,
  folder: string | undefined,
): string | undefined {
  const own = element.getAttribute("data-fallback");
  if (own) return own;
  const name = /^(?!data:)\w+:[^?#]*\/([^/?#]+?)(\.svgz?)?([?#]|$)/i.exec(src)?.[1];
  return folder && name && `${folder.replace(/\/$/, "")}/${name}.png`;
}

/** An `<img>` to stand for another element, at the size that its icon would have had. */
function toImage(element: Element, theme: Settings): HTMLImageElement {
  const image = document.createElement("img");
  for (const attribute of Array.from(element.attributes)) {
    if (!/^(on|style$)/.test(attribute.name)) image.setAttributeNode(attribute.cloneNode() as Attr);
  }
  const inline = (element as HTMLElement).style?.cssText;
  if (inline) image.style.cssText = inline;
  if (!image.hasAttribute("alt")) image.alt = image.getAttribute("aria-label") ?? image.title;
  if (!image.hasAttribute("width") && !image.hasAttribute("height")) {
    // Attributes lose to a class, as an icon's do, but an image's are whole pixels.
    const size = resolveSize(theme);
    const { fontSize } = getComputedStyle(element);
    const pixels = parseFloat(`${size}`) * (/\dem$/.test(`${size}`) ? parseFloat(fontSize) : 1);
    if (/^[\d.]+(px|em)?$/.test(`${size}`) && pixels)
      image.width = image.height = Math.round(pixels);
    else for (const side of ["width", "height"] as const) image.style[side] ||= `${size}`;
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
