import type { Settings } from "@iconlayer/core/internal";
import { toIcon } from "./to-icon.js";

/** What a page's own code may change on the box, taking it for the element. */
const isFollowed = (name: string): boolean =>
  name === "id" || (name.startsWith("data-") && name !== "data-iconlayer");

const showsSomething = (element: Element): boolean =>
  element.hasAttribute("src") ||
  element.children.length > 0 ||
  Boolean(element.textContent?.trim());

/** Makes on `element` the changes that turned `before` into `after`. */
function repeatChanges(before: Element, after: Element, element: Element): void {
  for (const name of [...before.getAttributeNames(), ...after.getAttributeNames()]) {
    const value = after.getAttribute(name);
    if (!isFollowed(name) || value === before.getAttribute(name)) continue;
    if (value === null) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
  for (const name of [...before.classList, ...after.classList]) {
    const isOn = after.classList.contains(name);
    if (isOn !== before.classList.contains(name)) element.classList.toggle(name, isOn);
  }
}

/**
 * Puts a box of the final size in the place of an element that shows nothing yet. Returns what puts
 * the element back, with the changes that were made to the box.
 */
export function holdPlace(element: Element, theme: Settings): (() => void) | undefined {
  if (showsSomething(element)) return undefined;
  const box = toIcon(element, undefined, theme);
  const before = document.importNode(box);
  element.replaceWith(box);
  return () => {
    repeatChanges(before, box, element);
    box.replaceWith(element);
  };
}
