import type { Element, Library } from "@iconlayer/scan";

/** An element that draws an icon. */
export interface DrawnIcon {
  element: Element;
  /** Where its icon may come from. Empty for the layer's own components. */
  libraries: readonly Library[];
  /** The first release did not take it for an icon. */
  isNew: boolean;
}

/** The packages that draw the libraries whose icons are data. */
const DATA_RENDERERS = new Set([
  "@fortawesome/react-fontawesome",
  "@fortawesome/fontawesome-svg-core",
  "@hugeicons/react",
]);

export const rendersIconData = (packageName: string): boolean => DATA_RENDERERS.has(packageName);
