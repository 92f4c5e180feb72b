import { isElement } from "../svg-element.js";
import { isZero, paintOf, type Channel, type Placement } from "./place-elements.js";

/** Editors keep an icon's frame as a box at 1% opacity, which nobody is meant to see. */
export const MAX_UNSEEN_OPACITY = 0.02;

const SHAPES = ["path", "rect", "circle", "ellipse", "line", "polyline", "polygon"];

/** A subpath, after its `M`, that has at most one more command, and that a straight one. */
const STRAIGHT_COMMANDS = /^[^a-z]*([lhv][^a-z]*)?(z ?)?$/i;
const NUMBER = /\d+\.?\d*|\.\d+/g;
const NUMBERS_IN_TWO_POINTS = 4;

const isOneLine = (subpath: string): boolean =>
  STRAIGHT_COMMANDS.test(subpath) && (subpath.match(NUMBER)?.length ?? 0) <= NUMBERS_IN_TWO_POINTS;

/** Whether an element is only straight lines, which enclose nothing to fill. */
function isLines({ element, own }: Placement): boolean {
  const outline = own.d ?? own.points;
  return element.tag === "line" || (outline?.split(/m/i).every(isOneLine) ?? false);
}

/** Whether an element has a shape or text of its own to paint. */
export function hasGeometry({ element, own }: Placement): boolean {
  if (SHAPES.includes(element.tag)) return ![own.r, own.width, own.height].some(isZero);
  const isText = element.tag.startsWith("text") || element.tag === "tspan";
  return isText && element.children.some((child) => !isElement(child) && child.trim());
}

/** Whether an element shows in the picture, if its own paint has this alpha. */
export function isShown({ role, opacity, visibility }: Placement, alpha = 1): boolean {
  const isFaint = opacity * alpha <= MAX_UNSEEN_OPACITY;
  return role === "drawn" && !isFaint && visibility !== "hidden" && visibility !== "collapse";
}

/** Whether an element's fill or stroke leaves a mark that the eye can see. */
export function isSeen(placement: Placement, channel: Channel): boolean {
  const { alpha } = paintOf(placement, channel);
  if (alpha === 0 || !isShown(placement, alpha * placement[channel].opacity)) return false;
  if (!hasGeometry(placement)) return false;
  return channel === "fill" ? !isLines(placement) : !placement.hasZeroWidth;
}
