import { STATES } from "@iconlayer/core/internal";
import { STATE_SELECTORS } from "./state-selectors.js";

/** What `identify` has written on an icon. */
export interface Shown {
  name: string | null;
  /** With `states`, the one that the icon's control selects. */
  variant: string | null;
  /** Only where a `weight` decided, and no variant. */
  weight: string | null;
}

export const ICON = "[data-iconlayer]";

export function isElement(value: unknown): value is Element {
  return (value as Element | undefined)?.nodeType === 1;
}

function matches(element: Element, selectors: string[]): boolean {
  return selectors.some((selector) => {
    try {
      return element.matches(selector);
    } catch {
      // A simulated document may not know every selector, and the others must still count.
      return false;
    }
  });
}

function nearestControl(element: Element | null): Element | null {
  if (!element || matches(element, STATE_SELECTORS.control)) return element;
  return nearestControl(element.parentElement);
}

/** It asks the selectors of styles.css itself, since a simulated document cannot apply that sheet. */
export function readShown(icon: Element): Shown {
  const variantIn = (state: string) => icon.getAttribute(`data-icon-variant-${state}`);
  const states = STATES.filter(variantIn);
  const control = states.length > 0 && nearestControl(icon);
  const state = control && states.find((each) => matches(control, STATE_SELECTORS[each]));
  return {
    name: icon.getAttribute("data-icon-name"),
    variant: state ? variantIn(state) : icon.getAttribute("data-icon-variant"),
    weight: state ? null : icon.getAttribute("data-icon-weight"),
  };
}
