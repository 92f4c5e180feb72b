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

const STATE_GROUP = "[data-iconlayer-state]";

function shownGroupOf(icon: SVGSVGElement): Element | undefined {
  const groups = [...icon.querySelectorAll(STATE_GROUP)];
  return groups.find((group) => getComputedStyle(group).display !== "none");
}

/** The state whose drawing an icon shows. */
export function stateOf(element: Element): string {
  return shownGroupOf(iconIn(element))?.getAttribute("data-iconlayer-state") ?? "rest";
}

/** Whether an icon is drawn right to left on the screen. */
export function isFlipped(element: Element): boolean {
  const shape = iconIn(element).querySelector<SVGGraphicsElement>("path, circle, line, polyline")!;
  const { a, b, c, d } = shape.getScreenCTM()!;
  return a * d - b * c < 0;
}

/** An icon's shapes and strokes as text that is equal for equal drawings, whatever their ids. */
export function drawingOf(element: Element): string {
  const icon = iconIn(element);
  const shown = shownGroupOf(icon) ?? icon;
  return [shown, ...shown.querySelectorAll("*")]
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
