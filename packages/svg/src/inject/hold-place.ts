import type { Settings } from "@iconlayer/core/internal";
import { toIcon } from "./to-icon.js";

/** What a page's own code may change on the box, taking it for the element. */
const FOLLOWED = /^(id$|data-(?!iconlayer$))/;

/**
 * Puts a box of the final size in the place of an element that shows nothing yet. Returns what puts
 * the element back, with the changes that were made to the box.
 */
export function holdPlace(element: Element, theme: Settings): (() => void) | undefined {
  if (element.hasAttribute("src") || element.children.length || element.textContent?.trim()) return;
  const box = toIcon(element, undefined, theme);
  const before = box.cloneNode() as Element;
  element.replaceWith(box);

  return () => {
    for (const name of [...before.getAttributeNames(), ...box.getAttributeNames()]) {
      const value = box.getAttribute(name);
      if (!FOLLOWED.test(name) || value === before.getAttribute(name)) continue;
      if (value === null) element.removeAttribute(name);
      else element.setAttribute(name, value);
    }
    for (const name of Array.from(before.classList).concat(Array.from(box.classList))) {
      const has = box.classList.contains(name);
      if (has !== before.classList.contains(name)) element.classList.toggle(name, has);
    }
    box.replaceWith(element);
  };
}
