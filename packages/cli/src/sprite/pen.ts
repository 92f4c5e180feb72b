import type { Attributes, Drawing } from "@iconlayer/core/internal";
import { childElements } from "../drawing.js";

/** How an element's stroke is drawn, as inherited or as it says itself. */
export interface Pen {
  /** The attributes that the `strokeWidth` prop acts on. */
  width: Attributes;
  isStroking: boolean;
  /** A `<use>` hands its stroke to a shape elsewhere, so any shape may turn out to have one. */
  isUnknown: boolean;
}

const SHAPES = [
  "path",
  "rect",
  "circle",
  "ellipse",
  "line",
  "polyline",
  "polygon",
  "text",
  "tspan",
  "textPath",
  "use",
];

/** A property as the element itself sets it, in its style or as an attribute. */
export function ownValue(attributes: Attributes, name: string): string | undefined {
  const { style } = attributes;
  const value = (typeof style === "object" ? style[name] : undefined) ?? attributes[name];
  return value === undefined || value === "inherit" ? undefined : String(value);
}

/** The runtime leaves a width of zero alone: it marks a solid shape. */
const isZero = (width: unknown): boolean => width !== undefined && Number(width) === 0;

export function penOf([, attributes]: Drawing, inherited: Pen): Pen {
  const { strokeWidth, strokeScale } = attributes;
  const stroke = ownValue(attributes, "stroke");
  return {
    width: strokeWidth === undefined ? inherited.width : { strokeWidth, strokeScale },
    isStroking: inherited.isUnknown || (stroke ? stroke !== "none" : inherited.isStroking),
    isUnknown: inherited.isUnknown,
  };
}

export const isSameWidth = (first: Attributes, second: Attributes): boolean =>
  String(first.strokeWidth) === String(second.strokeWidth) &&
  String(first.strokeScale) === String(second.strokeScale);

/**
 * The one stroke width that an element's shapes would have to inherit to look as they do. Undefined
 * if they need none, and `"mixed"` if no one width will do.
 */
export function commonWidth(
  element: Drawing,
  outer: Pen,
  isUnderZero = false,
): Attributes | "mixed" | undefined {
  const [tag, { strokeWidth }] = element;
  const pen = penOf(element, outer);
  const hasZero = strokeWidth === undefined ? isUnderZero : isZero(strokeWidth);
  // It would inherit the zero between it and the `<use>`.
  if (isUnderZero && !hasZero) return "mixed";

  let common = SHAPES.includes(tag) && pen.isStroking && !hasZero ? pen.width : undefined;
  for (const child of childElements(element)) {
    const width = commonWidth(child, pen, hasZero);
    if (width === "mixed" || (width && common && !isSameWidth(width, common))) return "mixed";
    common ??= width;
  }
  return common;
}

/** An element that takes its stroke's width and scaling from the `<use>` that draws it. */
export function inheritStroke(element: Drawing, outer: Pen): Drawing {
  const [tag, { strokeWidth, strokeScale, ...attributes }, ...children] = element;
  const pen = penOf(element, outer);
  const isFixed = SHAPES.includes(tag) && attributes.vectorEffect === "non-scaling-stroke";
  return [
    tag,
    {
      ...attributes,
      ...(isZero(strokeWidth) && { strokeWidth }),
      // Unlike the width, this property is not inherited unless each level asks for it.
      ...(!isFixed && commonWidth(element, outer) && { vectorEffect: "inherit" }),
    },
    ...children.map((child) => (typeof child === "string" ? child : inheritStroke(child, pen))),
  ];
}
