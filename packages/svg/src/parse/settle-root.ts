import { readPaint } from "./color/read-paint.js";
import type { Context } from "./context.js";
import { isElement, type SvgDocument, type Values } from "./svg-element.js";

const PIXELS_PER_INCH = 96;
const PIXELS_PER: Record<string, number> = {
  pt: PIXELS_PER_INCH / 72,
  pc: PIXELS_PER_INCH / 6,
  in: PIXELS_PER_INCH,
  cm: PIXELS_PER_INCH / 2.54,
  mm: PIXELS_PER_INCH / 25.4,
  em: 16,
};

// What an image starts from, where inline SVG would inherit the page's.
const INITIAL_PAINT: Values = { fill: "#000", stroke: "none" };
const INITIAL_TEXT: Values = {
  "font-family": "initial",
  "font-size": "initial",
  "font-weight": "initial",
};

/** On the root, a font size would change what `1em` means, and a provider would replace the colour. */
const FOR_CHILDREN = ["color", "font-family", "font-size", "font-style", "font-weight"];

/** What the icon's own props decide. */
const FOR_ICON = [
  "x",
  "y",
  "width",
  "height",
  "overflow",
  "font",
  "role",
  "aria-label",
  "aria-hidden",
];

function toPixels(length: string | undefined): number {
  if (!length || length.includes("%")) return 0;
  return parseFloat(length) * (PIXELS_PER[length.slice(-2)] ?? 1);
}

/** Leaves the root's box to the icon, and keeps the page and the icon from affecting each other. */
export function settleRoot({ root, index }: SvgDocument, context: Context): void {
  const { attributes, style } = root;
  const own: Values = { ...(index.has("text") && INITIAL_TEXT), ...attributes, ...style };
  const [width, height] = [toPixels(own.width), toPixels(own.height)];
  if (width > 0 && height > 0) attributes.viewBox ??= `0 0 ${width} ${height}`;

  for (const [name, initial] of Object.entries(INITIAL_PAINT)) {
    if (!readPaint(attributes[name])) attributes[name] = initial;
  }
  const children = root.children.filter(isElement);
  for (const name of FOR_CHILDREN) {
    const value = own[name];
    if (!value) continue;
    for (const child of children) {
      context.spend(value);
      child.attributes[name] ??= value;
    }
  }
  for (const name of [...FOR_CHILDREN, ...FOR_ICON]) {
    delete attributes[name];
    delete style[name];
  }
  // Inline, a blend mode would mix with the page behind the icon.
  if (/mix-blend/i.test(context.text)) style.isolation = "isolate";
}
