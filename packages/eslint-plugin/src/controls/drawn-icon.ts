import type { Element, Library } from "@iconlayer/scan";

/** An element that draws an icon. */
export interface DrawnIcon {
  element: Element;
  /** Where its icon may come from. Empty for the layer's own components. */
  libraries: readonly Library[];
  /** It is a component that, with the props that it is given here, renders only an unnamed icon. */
  isWrapper?: boolean;
  /** The first release did not take it for an icon. */
  isNew: boolean;
}
