import type { IconElement } from "../adapter.js";

/** A component that paints with its `color` prop then follows the theme. */
export const READING_PROPS = { color: "currentColor" };

/**
 * Calls a component as a plain function, and throws if it is not one. The caller sees to it that
 * hooks throw too, which they do by themselves outside a render.
 */
export function callComponent(component: unknown, props: object = READING_PROPS): IconElement {
  // `memo` keeps what it wraps as `type`, and `forwardRef` as `render`.
  const { type, render = component, defaultProps } = Object(component);
  const filled = defaultProps ? { ...defaultProps, ...props } : props;
  return type ? callComponent(type, filled) : render(filled, null);
}
