import type { IconElement } from "../adapter.js";

/** Shapes as Lucide and Hugeicons store them. */
export type Shapes = readonly (readonly [
  tag: string,
  attributes: Readonly<Record<string, string | number>>,
])[];

export function svgElement(props: object): IconElement {
  return { type: "svg", props };
}

export function shapeElements(shapes: Shapes): IconElement[] {
  return shapes.map(([type, props]) => ({ type, props }));
}
