/** CSS properties that are attributes too, and that React 18 and 19 both know as such. */
export const PRESENTATION: ReadonlySet<string> = /* @__PURE__ */ new Set([
  // Paint
  "fill",
  "fill-opacity",
  "fill-rule",
  "stroke",
  "stroke-opacity",
  "stroke-width",
  "stroke-linecap",
  "stroke-linejoin",
  "stroke-miterlimit",
  "stroke-dasharray",
  "stroke-dashoffset",
  "color",
  "stop-color",
  "stop-opacity",
  "flood-color",
  "flood-opacity",
  "lighting-color",
  "paint-order",
  "vector-effect",
  "marker-start",
  "marker-mid",
  "marker-end",
  // Compositing
  "opacity",
  "display",
  "visibility",
  "overflow",
  "clip",
  "clip-path",
  "clip-rule",
  "mask",
  "filter",
  "color-interpolation",
  "color-interpolation-filters",
  "color-rendering",
  "image-rendering",
  "shape-rendering",
  "text-rendering",
  // Text
  "font-family",
  "font-size",
  "font-style",
  "font-weight",
  "letter-spacing",
  "word-spacing",
  "alignment-baseline",
  "dominant-baseline",
  "text-anchor",
  "writing-mode",
]);

/** The other CSS properties. None of them takes the icon out of the page's flow. */
const PROPERTIES: ReadonlySet<string> = /* @__PURE__ */ new Set([
  "background",
  "background-color",
  "mix-blend-mode",
  "isolation",
  "white-space",
  "rotate",
  "scale",
  "translate",
  "x",
  "y",
  "cx",
  "cy",
  "r",
  "rx",
  "ry",
  "d",
  "width",
  "height",
]);

/** Each stands for a property and all that start with it, as `font` does for `font-stretch`. */
const FAMILIES = ["animation", "transition", "marker"];

/**
 * Families whose members are attributes too. React 18 and 19 disagree on how to spell
 * `transform-origin` and the like, so such an attribute is kept as CSS.
 */
const ATTRIBUTE_FAMILIES = ["transform", "font", "text", "baseline", "mask"];

const isIn = (families: string[], name: string): boolean =>
  families.some((family) => name === family || name.startsWith(`${family}-`));

export const isKeptAsCss = (attribute: string): boolean =>
  attribute.includes("-") && isIn(ATTRIBUTE_FAMILIES, attribute);

export const isAllowedProperty = (name: string): boolean =>
  PRESENTATION.has(name) ||
  PROPERTIES.has(name) ||
  name.startsWith("--") ||
  isIn(FAMILIES, name) ||
  isIn(ATTRIBUTE_FAMILIES, name);
