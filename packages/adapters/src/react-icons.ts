import type { Adapter } from "./adapter.js";
import { svgElement } from "./svg-element.js";

/** react-icons hands `IconBase` the root's attributes as `attr`, and the shapes as children. */
export const reactIcons: Adapter = ({ props: { attr, ...rest } }) =>
  attr && {
    regular: svgElement({
      stroke: "currentColor",
      fill: "currentColor",
      strokeWidth: 0,
      ...attr,
      ...rest,
    }),
  };
