import type { Attributes, Style } from "@iconlayer/core/internal";
import { cssPropertyName, svgAttributeName } from "./names.js";

/** The starts of the properties that take a bare number. React writes any other number as pixels. */
const UNITLESS = [
  "--",
  "stroke",
  "flex",
  "order",
  "scale",
  "zoom",
  "zIndex",
  "fontWeight",
  "lineHeight",
  "aspectRatio",
  "animationIterationCount",
];

const isUnitless = (key: string): boolean =>
  /opacity$/i.test(key) || UNITLESS.some((start) => key.startsWith(start));

function styleText(style: Style): string {
  return Object.entries(style)
    .filter(([, value]) => value != null && value !== "")
    .map(([key, value]) => {
      const unit = typeof value === "number" && value !== 0 && !isUnitless(key) ? "px" : "";
      return `${cssPropertyName(key)}:${value}${unit}`;
    })
    .join(";");
}

/** A drawing's attributes as SVG has them: under their own names, and with `style` as text. */
export function writtenAttributes({
  strokeScale,
  ...attributes
}: Attributes): { name: string; text: string }[] {
  return Object.entries(attributes).flatMap(([key, value]) => {
    if (value == null) return [];
    return {
      name: svgAttributeName(key),
      text: typeof value === "object" ? styleText(value) : `${value}`,
    };
  });
}
