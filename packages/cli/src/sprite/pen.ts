import type { Attributes, Drawing } from "@iconlayer/core/internal";
import { childElements } from "../drawing.js";

/** How an element's stroke is drawn, as inherited or as it says itself. */
export interface Pen {
  /** The attributes that the `strokeWidth` prop acts on. */
  width: Attributes;
  isStroking: boolean;
  /** A `<use>` or a marker takes its stroke from elsewhere, so any shape may turn out to have one. */
  isUnknown: boolean;
}

export const SHAPE = /^(path|rect|circle|ellipse|line|polyline|polygon|text|tspan|textPath|use)$/;

/** A property as the element itself sets it, in its style or as an attribute. */
export function ownValue(attributes: Attributes, name: string): string | undefined {
  const value = (attributes.style as Attributes | undefined)?.[name] ?? attributes[name];
  return value === undefined || value === "inherit" ? undefined : String(value);
}

/** The runtime leaves a width of zero alone: it marks a solid shape. */
export const isZero = (width: unknown): boolean => width !== undefined && Number(width) === 0;

export function penOf([, attributes]: Drawing, inherited: Pen): Pen {
  const { strokeWidth, strokeScale } = attributes;
  const stroke = ownValue(attributes, "stroke");
  return {
    width: strokeWidth === undefined ? inherited.width : { strokeWidth, strokeScale },
    isStroking: inherited.isUnknown || (stroke ? stroke !== "none" : inherited.isStroking),
    isUnknown: inherited.isUnknown,
  };
}

export const widthKey = ({ strokeWidth, strokeScale }: Attributes): string =>
  `${String(strokeWidth)} ${String(strokeScale)}`;

/**
 * The one stroke width that an element's shapes would have to inherit to look as they do: null if
 * they need none, and false if no one width will do.
 */
export function neededWidth(
  node: Drawing,
  outer: Pen,
  underZero = false,
): Attributes | null | false {
  const pen = penOf(node, outer);
  const own = node[1].strokeWidth;
  // It would inherit the zero between it and the `<use>`.
  if (underZero && own !== undefined && !isZero(own)) return false;
  underZero ||= isZero(own);

  let needed = SHAPE.test(node[0]) && pen.isStroking && !underZero ? pen.width : null;
  for (const child of childElements(node)) {
    const width = neededWidth(child, pen, underZero);
    if (width === false || (width && needed && widthKey(width) !== widthKey(needed))) return false;
    needed ??= width;
  }
  return needed;
}

/** An element that takes its stroke's width and scaling from the `<use>` that draws it. */
export function inheritStroke(node: Drawing, outer: Pen): Drawing {
  const [tag, { strokeWidth, strokeScale, ...attributes }, ...children] = node;
  const pen = penOf(node, outer);
  const isFixed = SHAPE.test(tag) && attributes.vectorEffect === "non-scaling-stroke";
  return [
    tag,
    {
      ...attributes,
      ...(isZero(strokeWidth) && { strokeWidth }),
      // Unlike the width, this property is not inherited unless each level asks for it.
      ...(!isFixed && neededWidth(node, outer) && { vectorEffect: "inherit" }),
    },
    ...children.map((child) => (typeof child === "string" ? child : inheritStroke(child, pen))),
  ];
}
