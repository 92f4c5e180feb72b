import { cssPropertyName } from "./names.js";

/** The properties that take a bare number. React writes any other number as pixels. */
const UNITLESS =
  /^--|opacity$|^(stroke|flex|order|scale|zoom|zIndex|fontWeight|lineHeight|aspectRatio|animationIterationCount)/i;

/** A `style` object as the text of a style attribute. */
export function styleText(style: Readonly<Record<string, string | number | undefined>>): string {
  return Object.entries(style)
    .filter(([, value]) => value != null && value !== "")
    .map(([key, value]) => {
      const unit = typeof value === "number" && value && !UNITLESS.test(key) ? "px" : "";
      return `${cssPropertyName(key)}:${value}${unit}`;
    })
    .join(";");
}
