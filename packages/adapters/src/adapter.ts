import type { IconWeight } from "@iconlayer/core";

/** A React element, or any object of the same shape. */
export interface IconElement {
  readonly type: unknown;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- adapters probe unknown props
  readonly props: any;
}

/**
 * Teaches Iconlayer a library. It gets the element that an icon component returns, and gives back
 * an `<svg>` element for each weight it finds there, or nothing if the element is not its library's.
 */
export type Adapter = (
  element: IconElement,
) => Partial<Record<IconWeight, IconElement>> | undefined | null | false;

/** One of our own adapters, which may also call the component again with other props. */
export type BuiltInAdapter = (
  element: IconElement,
  render: (props: object) => IconElement,
) => ReturnType<Adapter>;
