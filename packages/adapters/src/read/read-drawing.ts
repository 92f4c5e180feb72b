import { mapValues, SCOPE } from "@iconlayer/core/internal";
import type { Attributes, Drawing, DrawingChild } from "@iconlayer/core/internal";
import type { IconElement } from "../adapter.js";
import { toDuotone } from "./to-duotone.js";

/** The theme and the accessibility rules decide these on the root, whatever the source says. */
const THEMED = /^(id|size|xmlns|role|width|height|aria-.*)$/;

/** Attributes that name ids bare or after a `#`. All others do so inside `url(#…)`. */
const NAMES_IDS = /^(id|begin|end)$|ref$/;
const BARE_ID = /(^#?|; *)([^"').;]+)/g;
const URL_ID = /(\(["']?#)([^"').;]+)/g;

const FRAGMENT = /* @__PURE__ */ Symbol.for("react.fragment");

function notData(): never {
  throw new TypeError("Not plain SVG.");
}

/** What one pass over an icon has found so far. */
interface Found {
  ids: Set<unknown>;
  hasStyleSheet?: boolean;
}

/**
 * A reference to an id outside the icon, such as a page's shared gradient, stays as it is. So do
 * the ids of an icon with a style sheet, which may name them.
 */
function scopeIds(text: string, name: string, { ids, hasStyleSheet }: Found): string {
  if (hasStyleSheet || ids.size === 0) return text;
  return text.replace(NAMES_IDS.test(name) ? BARE_ID : URL_ID, (match, before, id) =>
    ids.has(id) ? before + SCOPE + id : match,
  );
}

function readAttributes(props: Attributes, isRoot: boolean, found: Found): Attributes {
  return mapValues(props, (value, name) => {
    if (name === "children" || name === "key") return;
    // Any other colour is the component's own, which the theme's then lies over.
    if (isRoot && (THEMED.test(name) || (name === "color" && value === "currentColor"))) return;
    if (name === "style") {
      // Some react-icons sets hold a style as text, which React rejects and the library ignores.
      if (typeof value !== "object") return;
      return readAttributes(value, isRoot, found) as Record<string, string | number>;
    }
    if (typeof value === "string") return scopeIds(value, name, found);
    return Object(value) === value ? notData() : value;
  });
}

function readChild(child: unknown, found: Found): DrawingChild[] {
  if (child == null || typeof child === "boolean") return [];
  if (typeof child !== "object") return [String(child)];
  if (Array.isArray(child)) return child.flatMap((each) => readChild(each, found));
  const element = child as IconElement;
  if (element.type === FRAGMENT) return readChild(element.props.children, found);
  return [readNode(element, false, found)];
}

function readNode(
  element: IconElement & { ref?: unknown },
  isRoot: boolean,
  found: Found,
): Drawing {
  const { type, props } = element;
  const attributes = readAttributes(props, isRoot, found);
  // React 18 keeps a ref beside the props.
  if (typeof type !== "string" || element.ref) notData();
  if (attributes.id) found.ids.add(props.id);
  if (type === "style") found.hasStyleSheet = true;
  return [type, attributes, ...readChild(props.children, found)];
}

/**
 * Copies an `<svg>` element into plain data. Throws at anything that data cannot hold (a component,
 * a handler, a ref), so that the caller can render the source as a component instead.
 */
export function readDrawing(svg: IconElement, isDuotone?: boolean): Drawing {
  const found: Found = { ids: new Set() };
  const first = readNode(svg, true, found);
  // A reference may come before its target, so ids take a second pass.
  const drawing = found.ids.size > 0 ? readNode(svg, true, found) : first;
  return isDuotone ? toDuotone(drawing) : drawing;
}
