import type { Context } from "../context.js";
import { isElement, setValue, type SvgDocument, type Values } from "../svg-element.js";
import { distinctColors } from "./distinct-colors.js";
import { isShown } from "./is-seen.js";
import { CHANNELS, type Channel, type Placement } from "./place-elements.js";
import { planRecoloring, type Recoloring } from "./plan-recoloring.js";
import { PAINT_PROPERTIES, readPaint } from "./read-paint.js";

/** How a file's colours are treated. */
export type SvgColorMode = "auto" | "keep" | "current";

const animatesPaint = ({ element }: Placement): boolean =>
  element.children.some(
    (child) => isElement(child) && PAINT_PROPERTIES.includes(child.attributes.attributeName ?? ""),
  );

/** What stops a file from being taken as one colour, in words for its author. */
function findObstacles({ paints, isExact }: Recoloring, placements: Placement[]): string[] {
  const shown = placements.filter((placement) => isShown(placement));
  if (shown.some(({ element }) => element.tag === "image")) return ["an image"];
  if (shown.some(animatesPaint)) return ["an animated colour"];
  const other = paints.find(({ kind }) => kind === "other");
  if (other) return [other.text.includes("url(") ? "a gradient or pattern" : other.text];
  const colors = distinctColors(paints).map(({ text }) => text);
  if (colors.length > 1) return colors;
  return isExact ? [] : ["a colour that decides how much is painted"];
}

/** Gives each mask or pattern the paints that it inherits, which must not change with the icon's. */
function pinInherited(placements: Placement[], tag: string, context: Context): void {
  for (const placement of placements.filter(({ element }) => element.tag === tag)) {
    const { attributes } = placement.element;
    for (const name of [...CHANNELS, "color"] as const) {
      const { text } = placement[name].paint;
      context.spend(text);
      if (!readPaint(attributes[name])) attributes[name] = text;
    }
  }
}

function replacePaint(values: Values, channel: Channel): void {
  const value = values[channel];
  // Whatever follows `!` is the priority, which stays.
  if (value && readPaint(value)?.alpha) values[channel] = value.replace(/[^!]*/, "currentColor");
}

function apply({ rules }: SvgDocument, placements: Placement[], recoloring: Recoloring): void {
  for (const { declarations } of rules) {
    delete declarations.color;
    for (const channel of CHANNELS) replacePaint(declarations, channel);
  }
  for (const { element } of placements.filter(({ role }) => role === "drawn")) {
    delete element.attributes.color;
    delete element.style.color;
  }
  for (const channel of CHANNELS) {
    for (const { attributes, style } of recoloring.sources[channel]) {
      replacePaint(attributes, channel);
      replacePaint(style, channel);
    }
  }
  for (const { element, name, value } of recoloring.corrections) setValue(element, name, value);
}

/**
 * Makes the artwork follow `currentColor`, if the mode and the artwork say so. Returns what made
 * `"auto"` leave it as it is.
 */
export function recolor(
  document: SvgDocument,
  placements: Placement[],
  mode: SvgColorMode,
  context: Context,
): string[] {
  pinInherited(placements, "mask", context);
  if (mode === "keep") return [];
  const recoloring = planRecoloring(document, placements);
  const obstacles = mode === "auto" ? findObstacles(recoloring, placements) : [];
  if (obstacles.length > 0) return obstacles;
  pinInherited(placements, "pattern", context);
  for (const { value } of recoloring.corrections) context.spend(value);
  apply(document, placements, recoloring);
  return [];
}
