import type { Context } from "../context.js";
import { isAnimation, isElement, ownValues, setValue } from "../svg-element.js";
import type { SvgDocument, SvgElement, Values } from "../svg-element.js";
import { findTargets } from "./find-targets.js";

/** The content of these inherits from where they stand, so it can inherit a reference to them. */
const INHERITING = ["pattern", "marker", "mask"];
const INHERITED = ["fill", "stroke", "marker", "marker-start", "marker-mid", "marker-end"];

function inheritedValue({ parent }: SvgElement, name: string): string {
  if (!parent) return "";
  const value = parent.style[name] ?? parent.probableStyle?.[name] ?? parent.attributes[name];
  return value && value !== "inherit" ? value : inheritedValue(parent, name);
}

/** The values of an element that may name something to draw. */
function referringValues(element: SvgElement): Values {
  const values = ownValues(element);
  // These name what an animation changes or follows, and draw nothing.
  if (isAnimation(element) || element.tag === "mpath") delete values.href;
  for (const name of INHERITING.includes(element.tag) ? INHERITED : []) {
    if (!values[name] || values[name] === "inherit") values[name] = inheritedValue(element, name);
  }
  return values;
}

/** Makes a reference name nothing, which is how a browser draws one that closes a cycle. */
function cut(element: SvgElement, name: string, value: string, context: Context): void {
  const { attributes, style, probableStyle } = element;
  const isOwn = (style[name] ?? attributes[name]) === value;
  if (isOwn) context.drop?.("attribute", `${name} (a cycle)`);
  if (name === "href") delete attributes.href;
  else if (probableStyle?.[name] !== value) setValue(element, name, "none");
  // The rule may not match after all, and then the element must stay as it is.
  else style[name] = isOwn ? "none" : (attributes[name] ?? "unset");
}

/**
 * Follows every reference as a browser would, and cuts those that lead back to where they started:
 * a browser can hang on one in a sprite. The same walk holds references to the cap on expansion.
 * Returns the elements that something refers to.
 */
export function cutCycles({ root, index }: SvgDocument, context: Context): Set<SvgElement> {
  const referenced = new Set<SvgElement>();
  const path = new Set<SvgElement>();

  /** Whether the element can be drawn here: neither it nor anything in it is on the path already. */
  function visit(element: SvgElement, isCopy: boolean): boolean {
    if (path.has(element)) return false;
    const values = referringValues(element);
    if (!isCopy) context.offset = element.offset;
    if (isCopy || INHERITING.includes(element.tag)) context.spend(values, path.size);

    path.add(element);
    for (const [name, value] of Object.entries(values)) {
      for (const target of findTargets(index, value)) {
        if (visit(target, true)) referenced.add(target);
        else cut(element, name, value, context);
      }
    }
    const isDrawable = element.children.every((child) => {
      if (isElement(child)) return visit(child, isCopy);
      if (isCopy) context.spend(child);
      return true;
    });
    path.delete(element);
    return isDrawable;
  }

  visit(root, false);
  return referenced;
}
