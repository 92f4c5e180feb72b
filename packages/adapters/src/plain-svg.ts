import type { Adapter } from "./adapter.js";
import { svgElement } from "./svg-element.js";

/** Heroicons in every size, SVGR's output, and any other component that returns an `<svg>`. */
export const plainSvg: Adapter = (element) => {
  const { width, height, viewBox } = element.props;
  return (
    element.type === "svg" && {
      // SVGO removes a viewBox that repeats the size, and without one the drawing would not scale.
      regular:
        !viewBox && width * height
          ? svgElement({ ...element.props, viewBox: `0 0 ${width} ${height}` })
          : element,
    }
  );
};
