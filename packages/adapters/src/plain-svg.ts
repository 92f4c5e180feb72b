import type { Adapter } from "./adapter.js";

/** Heroicons in every size, SVGR's output, and any other component that returns an `<svg>`. */
export const plainSvg: Adapter = (element) => element.type === "svg" && { regular: element };
