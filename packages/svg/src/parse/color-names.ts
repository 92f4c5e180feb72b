import type { Values } from "./svg-node.js";

/** What the loader knows. The full list would be a seventh of all that it may add to a bundle. */
export const COMMON_COLOR_NAMES: Values = {
  black: "#000",
  white: "#fff",
  red: "#f00",
  blue: "#00f",
  // As in an image.
  currentcolor: "#000",
  // What paints nothing, or nothing of its own.
  transparent: "#0000",
  none: "#0000",
  inherit: "#0000",
};
