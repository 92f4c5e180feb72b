import type { Adapter } from "./adapter.js";
import { svgElement } from "./svg-element.js";

/** Tabler returns a plain `<svg>`. Its class names are the library's, not part of the drawing. */
export const tabler: Adapter = ({ props: { className, ...rest } }) =>
  /^tabler-icon \S+$/.test(className) && { regular: svgElement(rest) };
