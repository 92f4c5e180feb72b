import { SCOPE } from "@iconlayer/core/internal";
import { PRESENTATION } from "../allow-list/properties.js";
import type { Context } from "../context.js";
import { scopeName } from "../references/scope.js";
import { select, type Index, type Rule, type SvgElement, type Values } from "../svg-element.js";
import { readSheet, readStyle } from "./read-css.js";
import { withoutPriority } from "./without-priority.js";

/** One tag, class or id. */
// eslint-disable-next-line no-control-regex -- SCOPE is a control character.
const SIMPLE_SELECTOR = /^ ?[.#]?\x01?[\w-]+ ?$/;
const NAME_IN_SELECTOR = /[.#]?[^ .#>+~]+/g;

/** Tags, then classes, then ids: the order of specificity. */
const SELECTOR_KINDS = [/^[^.#]/, /^\./, /^#/];

/** A shorthand in `style` would override the attribute of one of its parts. */
const SHORTHANDS = ["font", "marker"];

const isSelectorRule = ({ header, depth }: Rule): boolean => depth === 0 && !header.startsWith("@");

/** Whether only a browser can tell what a rule applies to, or whether it wins. */
function needsBrowser({ header, declarations, depth }: Rule): boolean {
  if (Object.values(declarations).some((value) => value.includes("!"))) return true;
  if (depth > 0 || header.startsWith("@keyframes")) return false;
  return !header.split(",").every((selector) => SIMPLE_SELECTOR.test(selector));
}

function readRules({ attributes, children }: SvgElement, context: Context): Rule[] {
  const condition = attributes.media ? `@media ${attributes.media}{` : "";
  return readSheet(condition + children.join(""), context);
}

/** Lays the rules on the elements that they select. The last name stands in for a complex selector. */
function cascade(rules: Rule[], index: Index, isComplex: boolean, context: Context): void {
  const selections = rules.filter(isSelectorRule).flatMap(({ header, declarations }) =>
    header.split(",").map((selector) => ({
      name: selector.match(NAME_IN_SELECTOR)?.at(-1) ?? "",
      declarations,
    })),
  );
  const ordered = SELECTOR_KINDS.flatMap((kind) =>
    selections.filter(({ name }) => kind.test(name)),
  );
  for (const { name, declarations } of ordered) {
    for (const element of select(index, name)) {
      context.spend(declarations);
      Object.assign(isComplex ? (element.probableStyle ??= {}) : element.style, declarations);
    }
  }
}

/** Scopes each word of an `animation` that names one of the file's keyframes. */
function scopeKeyframes(declarations: Values, headers: Set<string>): void {
  for (const name of ["animation", "animation-name"]) {
    const value = declarations[name];
    if (!value) continue;
    declarations[name] = value.replace(/[^ ,]+/g, (word) =>
      headers.has(`@keyframes ${scopeName(word)}`) ? scopeName(word) : word,
    );
  }
}

function moveStyleToAttributes({ attributes, style }: SvgElement): void {
  for (const [name, value] of Object.entries(style)) {
    const hasShorthand = SHORTHANDS.some((start) => name.startsWith(start) && start in style);
    if (hasShorthand || !PRESENTATION.has(name)) continue;
    attributes[name] = value;
    delete style[name];
  }
}

/**
 * Works out the cascade and writes the result as attributes, which a strict CSP allows and derived
 * weights can read. One complex selector or `!important` leaves the whole cascade to the browser.
 * Returns the rules that are still needed.
 */
export function applyStyles(index: Index, context: Context): Rule[] {
  const rules = select(index, "style").flatMap((sheet) => readRules(sheet, context));
  const headers = new Set(rules.map(({ header }) => header));
  const isComplex = rules.some(needsBrowser);
  cascade(rules, index, isComplex, context);
  for (const { declarations } of rules) scopeKeyframes(declarations, headers);

  for (const element of select(index, "*")) {
    const { attributes, style } = element;
    for (const [name, value] of Object.entries(readStyle(attributes.style ?? "", context))) {
      // React cannot write a priority into a style attribute.
      style[name] = withoutPriority(value);
    }
    delete attributes.style;
    scopeKeyframes(style, headers);
    if (isComplex) {
      // Every selector that is kept ends in this class, which no element outside the icon has.
      attributes.class = `${SCOPE} ${attributes.class ?? ""}`;
    } else {
      moveStyleToAttributes(element);
      delete attributes.class;
    }
  }
  return isComplex ? rules : rules.filter((rule) => !isSelectorRule(rule));
}
