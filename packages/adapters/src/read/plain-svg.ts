import type { Adapter } from "../adapter.js";

/** A length in the drawing's own units, or NaN. */
const pixels = (length: unknown): number => Number(`${length}`.replace(/px$/, ""));

/** Heroicons, Radix, Remix, SVGR's output, and any other component that returns an `<svg>`. */
export const plainSvg: Adapter = (element) => {
  const { type, props } = element;
  if (type !== "svg") return;
  const width = pixels(props.width ?? props.style?.width);
  const height = pixels(props.height ?? props.style?.height);
  if (props.viewBox || !(width && height)) return { regular: element };
  // SVGO removes a viewBox that repeats the size, and without one the drawing would not scale.
  return { regular: { ...element, props: { ...props, viewBox: `0 0 ${width} ${height}` } } };
};
