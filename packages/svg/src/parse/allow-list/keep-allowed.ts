import { isIgnoredValue } from "../color/read-paint.js";
import type { Context } from "../context.js";
import { readStyle } from "../css/read-css.js";
import { scopeName, scopeUrls } from "../references/scope.js";
import { isAnimation, isElement } from "../svg-element.js";
import type { Index, SvgElement, Values } from "../svg-element.js";
import { ATTRIBUTES } from "./attributes.js";
import { ELEMENTS } from "./elements.js";
import { isKeptAsCss, PRESENTATION } from "./properties.js";

/** An animation's values are not checked as these attributes are, so it may not set them. */
const NOT_ANIMATED = ["id", "class", "style", "href"];

/** An HTML parser would read an element inside one of these as HTML. */
const TEXT_ONLY = ["title", "desc", "style"];
const TEXT_CONTENT = ["text", "textPath", "tspan"];

const NAME_LISTS = ["class", "aria-labelledby", "aria-describedby"];

/** The id in an animation's time, such as `pulse.end+1s`. */
const ID_IN_TIME = /^.+(?=\.[a-z])/;

/** The last digit of a number with no unit, which an attribute may have and CSS may not. */
const BARE_NUMBER = /\d(?!\S)/g;

const isAllowedAttribute = (name: string): boolean =>
  PRESENTATION.has(name) || ATTRIBUTES.has(name);

function isAllowedElement({ tag, attributes }: SvgElement): boolean {
  const animated = attributes.attributeName;
  if (
    animated !== undefined &&
    (!isAllowedAttribute(animated) || NOT_ANIMATED.includes(animated))
  ) {
    return false;
  }
  // A title such as "Group 3" would be the icon's tooltip. One with an id may be a label.
  if (tag === "title" || tag === "desc") return Boolean(attributes.id);
  return ELEMENTS.has(tag);
}

function cleanHref(tag: string, href: string): string | undefined {
  // An image would request the page itself for a fragment.
  if (tag === "image" || tag === "feImage") return href.startsWith("data:") ? href : undefined;
  return href.startsWith("#") && tag !== "a" ? `#${scopeName(href.slice(1))}` : undefined;
}

const scopeTime = (time: string): string => time.replace(/\\/g, "").replace(ID_IN_TIME, scopeName);

/** An attribute's value with its ids scoped. Undefined if it is not safe. */
function cleanValue(tag: string, name: string, value: string): string | undefined {
  // CSS is checked when it is read.
  if (name === "style") return value;
  if (name === "id") return scopeName(value);
  if (name === "href") return cleanHref(tag, value);
  if (name === "begin" || name === "end") return value.replace(/[^;]+/g, scopeTime);
  return NAME_LISTS.includes(name) ? value.replace(/\S+/g, scopeName) : scopeUrls(value);
}

function keepAllowedAttributes(element: SvgElement, context: Context): void {
  const { tag, attributes } = element;
  const kept: Values = {};
  for (const [key, spelled] of Object.entries(attributes)) {
    const name = key.endsWith(":href") ? "href" : key;
    const given = spelled.replace(/\s+/g, " ").trim();
    // `href` beats `xlink:href`, in either order.
    if (!given || (name !== key && "href" in attributes)) continue;
    // The `fill` of an animation is no paint.
    if (!isAnimation(element) && isIgnoredValue(name, given)) continue;

    const value = isAllowedAttribute(name) && cleanValue(tag, name, given);
    if (value) kept[name] = value;
    else if (isKeptAsCss(name)) {
      const css = `${name}:${given.replace(BARE_NUMBER, "$&px")}`;
      Object.assign(element.style, readStyle(css, context));
    } else context.drop?.("attribute", name);
  }
  element.attributes = kept;
}

function addToIndex(index: Index, element: SvgElement): void {
  const { id, class: classes } = element.attributes;
  const selectors = ["*", element.tag];
  if (id) selectors.push(`#${id}`);
  for (const name of classes?.split(" ") ?? []) selectors.push(`.${name}`);
  for (const selector of selectors) {
    const selected = index.get(selector);
    if (selected) selected.push(element);
    else index.set(selector, [element]);
  }
}

/** Removes all that is not on the allow-lists, and scopes ids. Returns an index of what is left. */
export function keepAllowed(root: SvgElement, context: Context): Index {
  const index: Index = new Map();

  function visit(element: SvgElement, isInText: boolean): void {
    keepAllowedAttributes(element, context);
    addToIndex(index, element);
    // In an image a link is only a group.
    if (element.tag === "a") element.tag = isInText ? "tspan" : "g";

    const isTextOnly = TEXT_ONLY.includes(element.tag);
    const hasText = isTextOnly || TEXT_CONTENT.includes(element.tag);
    element.children = element.children.filter((child) => {
      if (!isElement(child)) return hasText;
      const isKept = !isTextOnly && isAllowedElement(child);
      if (isKept) visit(child, hasText);
      else context.drop?.("element", child.tag);
      return isKept;
    });
  }

  visit(root, false);
  return index;
}
