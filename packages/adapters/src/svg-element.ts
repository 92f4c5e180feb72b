import type { IconElement } from "./adapter.js";

export function svgElement(props: object): IconElement {
  return { type: "svg", props };
}
