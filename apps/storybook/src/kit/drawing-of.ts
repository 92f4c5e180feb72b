/** The icons in an element, or the element itself if it is one. */
export function iconsIn(element: Element): SVGSVGElement[] {
  if (element instanceof SVGSVGElement) return [element];
  return [...element.querySelectorAll<SVGSVGElement>("svg[data-iconlayer]")];
}

export function iconIn(element: Element): SVGSVGElement {
  const [icon] = iconsIn(element);
  if (!icon) throw new Error(`No icon in ${element.outerHTML}`);
  return icon;
}

/** An icon's shapes and strokes as text that is equal for equal drawings, whatever their ids. */
export function drawingOf(element: Element): string {
  const icon = iconIn(element);
  return [icon, ...icon.querySelectorAll("*")]
    .map((node) => {
      const values = ["d", "r", "points", "stroke-width", "opacity"].map((name) =>
        node.getAttribute(name),
      );
      return [node.tagName, ...values].join();
    })
    .join("\n");
}

export const widthOf = (element: Element): number =>
  parseFloat(getComputedStyle(iconIn(element)).width);

export const colorOf = (element: Element): string => getComputedStyle(iconIn(element)).color;
