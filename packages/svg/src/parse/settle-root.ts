import { isCurrent } from "./find-paints.js";
import { elementsIn, type SvgNode, type Values } from "./svg-node.js";

const PIXELS_PER: Values | Record<string, number> = {
  "": 1,
  px: 1,
  pt: 4 / 3,
  pc: 16,
  em: 16,
  rem: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
};

/** What text in an image starts from, where inline text would take the page's. */
const INITIAL_TEXT = ["font-family", "font-size", "font-style", "font-weight", "letter-spacing"];

const toPixels = (length = ""): number =>
  +(parseFloat(length) * +PIXELS_PER[length.replace(/^[+\d.]+(e[+-]?\d+)?/, "")]!).toFixed(4);

/** Leaves the root's box to the icon, and keeps the page's styles from being inherited. */
export function settleRoot(nodes: SvgNode[], followsText: boolean): void {
  const root = nodes[0]!;
  const { attributes, style } = root;
  const [width, height] = ["width", "height"].map((side) =>
    toPixels(style[side] ?? attributes[side]),
  );
  if (!(Number(attributes.viewBox?.split(/[\s,]+/)[3]) > 0) && width! > 0 && height! > 0) {
    attributes.viewBox = `0 0 ${width} ${height}`;
  }
  for (const name of [
    "x",
    "y",
    "width",
    "height",
    "overflow",
    "role",
    "aria-label",
    "aria-hidden",
  ]) {
    delete attributes[name];
    delete style[name];
  }
  attributes.stroke ??= "none";

  // On the root, a font size would change what `1em` means and a provider would replace the colour.
  const hasText = nodes.some((node) => node.tag === "text");
  for (const name of ["color", ...INITIAL_TEXT]) {
    const value = name === "color" ? attributes.color : hasText && (attributes[name] ?? "initial");
    if (value) for (const child of elementsIn(root)) child.attributes[name] ??= value;
    delete attributes[name];
  }
  // In an image `currentColor` is black.
  if (!followsText && nodes.some((node) => Object.values(node.attributes).some(isCurrent))) {
    attributes.color = "#000";
  }
}
