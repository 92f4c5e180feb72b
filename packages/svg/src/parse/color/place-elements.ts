import type { Context } from "../context.js";
import { findTargets } from "../references/find-targets.js";
import { isAnimation, isElement, ownValues, select } from "../svg-element.js";
import type { SvgDocument, SvgElement, Values } from "../svg-element.js";
import { readOpacity, readPaint, type Paint } from "./read-paint.js";

export type Channel = "fill" | "stroke";
export const CHANNELS: Channel[] = ["fill", "stroke"];

/** The fill, stroke or colour in effect. */
export interface Ink {
  paint: Paint;
  /** The element that sets the paint. */
  source: SvgElement;
  /** The `fill-opacity` or `stroke-opacity` in effect. */
  opacity: number;
}

/**
 * `"drawn"` is part of the picture. `"fixed"` is in a mask or a pattern, whose colours decide how
 * much of something else shows. `"idle"` is drawn only through a `<use>`, or has no paint.
 */
type Role = "drawn" | "fixed" | "idle";

/** An element at one place where it is drawn. Through `<use>`, an element has several. */
export interface Placement extends Record<Channel | "color", Ink> {
  element: SvgElement;
  own: Values;
  parent: Placement | undefined;
  role: Role;
  /** Its own opacity times its ancestors'. */
  opacity: number;
  visibility: string | undefined;
  /** Whether the stroke width in effect is zero. */
  hasZeroWidth: boolean;
}

const FIXED = ["mask", "pattern"];
const IDLE = ["defs", "symbol", "clipPath", "filter", "linearGradient", "radialGradient"];

/** What can hide a shape. Where a file animates one of these, its starting value proves nothing. */
const HIDING = [
  "opacity",
  "fill-opacity",
  "stroke-opacity",
  "stroke-width",
  "display",
  "visibility",
  "d",
  "r",
  "width",
  "height",
];

const VARIABLE_WITH_FALLBACK = /^var\([^,]*,(.*)\)$/;
const VARIABLE_DECLARATION = /[\s"'{;/]--[\w-]+\s*:/;

export const isFixed = ({ tag }: SvgElement): boolean => FIXED.includes(tag);

/** Whether an element is drawn by `url()`, and inherits from where it stands in the file. */
export const isResource = (element: SvgElement): boolean =>
  isFixed(element) || element.tag === "marker";

/** The colour that a channel is painted in, with `currentColor` worked out. */
export function paintOf(placement: Placement, channel: Channel): Paint {
  const { paint } = placement[channel];
  return paint.kind === "current" ? placement.color.paint : paint;
}

function findAnimated({ index, rules }: SvgDocument): string[] {
  const animated = new Set([
    ...select(index, "*").map(({ attributes }) => attributes.attributeName),
    ...rules.flatMap(({ declarations, depth }) => (depth > 0 ? Object.keys(declarations) : [])),
  ]);
  return HIDING.filter((name) => animated.has(name));
}

const isSet = (value: string | undefined): boolean => value !== undefined && value !== "inherit";

export const isZero = (length: string | undefined): boolean => parseFloat(length ?? "") === 0;

/** In `color`, `currentColor` inherits and `none` is not valid. */
function readColorProperty(value: string | undefined): Paint | undefined {
  const paint = readPaint(value);
  return paint?.kind === "current" || paint?.kind === "none" ? undefined : paint;
}

/** What an image starts from. */
const BLACK: Paint = { text: "#000", kind: "color", opaque: "#000", rgb: [0, 0, 0], alpha: 1 };

/** Walks the file as a browser draws it, and lists each element with the paints in effect there. */
export function placeElements(
  document: SvgDocument,
  referenced: Set<SvgElement>,
  context: Context,
): Placement[] {
  const placements: Placement[] = [];
  const animated = findAnimated(document);
  const hasVariables = VARIABLE_DECLARATION.test(context.text);

  function inkOf(element: SvgElement, own: Values, name: string, outer?: Ink): Ink {
    const value = hasVariables ? own[name] : own[name]?.replace(VARIABLE_WITH_FALLBACK, "$1");
    const paint = name === "color" ? readColorProperty(value) : readPaint(value);
    return {
      paint: paint ?? outer?.paint ?? BLACK,
      // A mask or a pattern is given what it inherits as its own.
      source: paint || !outer || isFixed(element) ? element : outer.source,
      opacity: readOpacity(own[`${name}-opacity`]) ?? outer?.opacity ?? 1,
    };
  }

  function roleOf(element: SvgElement, parent: Placement | undefined): Role {
    if (isFixed(element)) return "fixed";
    if (element.tag === "marker") return referenced.has(element) ? "drawn" : "idle";
    const isUsedSymbol = element.tag === "symbol" && parent?.element.tag === "use";
    return IDLE.includes(element.tag) && !isUsedSymbol ? "idle" : (parent?.role ?? "drawn");
  }

  function place(element: SvgElement, parent: Placement | undefined): Placement {
    const own = ownValues(element);
    for (const name of animated) delete own[name];
    const { visibility, "stroke-width": width } = own;
    const outerOpacity = !parent || isResource(element) ? 1 : parent.opacity;
    return {
      element,
      own,
      parent,
      role: roleOf(element, parent),
      fill: inkOf(element, own, "fill", parent?.fill),
      stroke: inkOf(element, own, "stroke", parent?.stroke),
      color: inkOf(element, own, "color", parent?.color),
      opacity: own.display === "none" ? 0 : outerOpacity * (readOpacity(own.opacity) ?? 1),
      visibility: isSet(visibility) ? visibility : parent?.visibility,
      hasZeroWidth: isSet(width) ? isZero(width) : Boolean(parent?.hasZeroWidth),
    };
  }

  function visit(element: SvgElement, parent: Placement | undefined, isCopy: boolean): void {
    if (isAnimation(element) || (isCopy && isResource(element))) return;
    const placement = place(element, parent);
    if (placement.role !== "idle") placements.push(placement);
    if (element.tag === "use" && placement.role !== "idle") {
      for (const target of findTargets(document.index, element.attributes.href)) {
        visit(target, placement, true);
      }
    }
    for (const child of element.children) if (isElement(child)) visit(child, placement, isCopy);
  }

  visit(document.root, undefined, false);
  return placements;
}
