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

/** Shows a PNG in a failed element's place. It keeps the source, so that a later call tries again. */
export function showFallback(element: Element, src: string, folder: string | undefined): void {
  const url = fallbackUrl(element, src, folder);
  if (!url) return;
  let image = element;
  if (element.localName !== "img") {
    image = document.createElement("img");
    for (const attribute of Array.from(element.attributes)) {
      if (!/^(on|style$)/.test(attribute.name))
        image.setAttributeNode(attribute.cloneNode() as Attr);
    }
    const inline = (element as HTMLElement).style?.cssText;
    if (inline) (image as HTMLElement).style.cssText = inline;
    if (!image.hasAttribute("alt")) {
      image.setAttribute(
        "alt",
        image.getAttribute("aria-label") ?? image.getAttribute("title") ?? "",
      );
    }
    element.replaceWith(image);
  }
  if (!image.hasAttribute("data-src")) image.setAttribute("data-src", src);
  image.removeAttribute("srcset");
  image.setAttribute("src", url);
}
