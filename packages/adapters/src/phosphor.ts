import { mapValues } from "@iconlayer/core/internal";
import type { Adapter } from "./adapter.js";
import { svgElement } from "./svg-element.js";

/** Every entry of Phosphor, and custom icons, hand a map of weights to `IconBase` or `SSRBase`. */
export const phosphor: Adapter = ({ props: { weights, ...rest } }) =>
  weights?.has &&
  mapValues(Object.fromEntries(weights), (children) =>
    svgElement({ viewBox: "0 0 256 256", fill: "currentColor", ...rest, children }),
  );
