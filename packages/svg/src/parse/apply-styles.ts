import { SCOPE } from "@iconlayer/core/internal";
import { PRESENTATION } from "./allow-list.js";
import type { Job } from "./job.js";
import { declare, readCss, type Rule, type Sheet } from "./read-css.js";
import { scopeName } from "./scope.js";
import type { SvgNode, Values } from "./svg-node.js";

/** A shorthand and its longhands are one family, since they override each other. */
const family = (property: string): string => property.split("-")[0]!;

export const rulesOf = (sheet: Sheet): Rule[] => sheet.filter((part) => typeof part !== "string");

/** The selectors of one name that match an element, from the least specific to the most. */
export const selectorsOf = ({ tag, attributes }: SvgNode): string[][] => [
  ["*"],
  [tag],
  attributes.class?.split(/\s+/).map((name) => `.${name}`) ?? [],
  [`#${attributes.id}`],
];

/**
 * Works out the cascade and writes the result as attributes, which a strict CSP allows and derived
 * weights can read. A property that a complex or conditional rule sets is left to the browser:
 * its declarations stay where they are, in the sheet that is returned.
 */
export function applyStyles(nodes: SvgNode[], job: Job): Sheet {
  const sheet = nodes.flatMap(({ tag, attributes: { media }, children, at }) => {
    job.at = at;
    const css = tag === "style" && (children as string[]).join("");
    return css ? readCss(media ? `@media ${media}{${css}` : css, job) : [];
  });
  const rules = rulesOf(sheet);
  const atRules = new Set(sheet);
  const scopeKeyframes = (name: string, value: string): string =>
    family(name) === "animation"
      ? value.replace(/[^\s,]+/g, (word) =>
          atRules.has(`@keyframes ${scopeName(word)}{`) ? scopeName(word) : word,
        )
      : value;

  const contested = new Set<string>();
  for (const { selectors, declarations, inside } of rules) {
    const isComplex = inside || selectors.some((selector) => /.[.#*]|[ >+~:[]/.test(selector));
    for (const name in declarations) {
      const value = (declarations[name] = scopeKeyframes(name, declarations[name]!));
      if (inside !== "@keyframes" && (isComplex || value.includes("!")))
        contested.add(family(name));
    }
  }

  const bySelector = new Map<string, [order: number, name: string, value: string][]>();
  let order = 0;
  for (const { selectors, declarations, inside } of rules) {
    for (const name in declarations) {
      if (inside || contested.has(family(name))) continue;
      for (const selector of selectors) {
        job.spend(0);
        const known = bySelector.get(selector) ?? [];
        known.push([order++, name, declarations[name]!]);
        bySelector.set(selector, known);
      }
      delete declarations[name];
    }
  }

  const keepsSelectors = contested.size > 0;
  for (const node of nodes) {
    const { attributes, style } = node;
    const apply = (name: string, value: string): void => {
      const isFree =
        PRESENTATION.test(name) && !contested.has(family(name)) && !style[family(name)];
      declare(isFree ? attributes : style, name, value);
    };
    job.at = node.at;
    for (const selectors of order ? selectorsOf(node) : []) {
      const matches = selectors.flatMap((selector) => {
        const found = bySelector.get(selector) ?? [];
        for (const [, name, value] of found) job.spend(name.length + value.length);
        return found;
      });
      for (const [, name, value] of matches.sort((a, b) => a[0] - b[0])) apply(name, value);
    }
    const own: Values = {};
    if (attributes.style) readCss(attributes.style, job, own);
    for (const name in own) apply(name, scopeKeyframes(name, own[name]!.split("!")[0]!.trim()));
    delete attributes.style;
    // Every selector that is kept ends in this class, which no element outside the icon has.
    if (keepsSelectors) attributes.class = `${SCOPE} ${attributes.class ?? ""}`.trim();
    else delete attributes.class;
  }
  return sheet;
}

/** The text of what `applyStyles` left in the sheet. */
export function sheetText(sheet: Sheet): string {
  return sheet
    .map((part) => {
      if (typeof part === "string") return part;
      const body = Object.entries(part.declarations).map((entry) => entry.join(":"));
      const suffix = part.inside === "@keyframes" ? "" : `.${SCOPE}`;
      return body[0] ? `${part.selectors.join(`${suffix},`)}${suffix}{${body.join(";")}}` : "";
    })
    .join("");
}
