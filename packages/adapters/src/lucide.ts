import type { Adapter } from "./adapter.js";
import { svgElement } from "./svg-element.js";

/** Lucide 1.x hands its shapes over as `icon.node`, and 0.x as `iconNode`. */
export const lucide: Adapter = ({ props: { icon, iconNode = icon?.node, className, ...rest } }) =>
  iconNode && {
    regular: svgElement({
      viewBox: `0 0 ${icon?.size ?? icon?.width ?? 24} ${icon?.size ?? icon?.height ?? 24}`,
      fill: "none",
      stroke: "currentColor",
      strokeWidth: 2,
      strokeLinecap: "round",
      strokeLinejoin: "round",
      ...rest,
      children: iconNode.map(([type, props]: unknown[]) => ({ type, props })),
    }),
  };
