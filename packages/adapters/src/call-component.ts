import type { IconElement } from "./adapter.js";

interface Wrapper {
  /** What `memo` wraps. */
  type?: unknown;
  /** What `forwardRef` wraps. */
  render?: unknown;
  defaultProps?: object;
}

/**
 * Calls a component as a plain function, and throws if it is not one. The caller sees to it that
 * hooks throw too, which they do by themselves outside a render.
 */
export const callComponent = (
  component: unknown,
  // A component that paints with its `color` prop then follows the theme.
  props: object = { color: "currentColor" },
): IconElement => {
  const { type, render = component, defaultProps } = component as Wrapper;
  return type
    ? callComponent(type, props)
    : (render as (props: object, ref: null) => IconElement)({ ...defaultProps, ...props }, null);
};
