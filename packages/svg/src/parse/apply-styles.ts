import { SCOPE } from "@iconlayer/core/internal";
import { PRESENTATION } from "./allow-list.js";
import type { Job } from "./job.js";
import { readCss, type Rule } from "./read-css.js";
import { scopeName } from "./scope.js";
import type { Index, Values } from "./svg-node.js";

/** A selector that is more than one tag, class or id, or an at-rule other than `@keyframes`. */
const COMPLEX = /^@[ms]|[*:[>+~]|\w ?[.#]|\w \w/;

/**
 * Works out the cascade and writes the result as attributes, which a strict CSP allows and derived
 * weights can read. One complex selector or `!important` leaves the whole cascade to the browser.
 * Returns the rules that are still needed.
 */
export function applyStyles(index: Index, job: Job): Rule[] {
  const rules = (index.style ?? []).flatMap(([, { media }, children]) =>
    readCss((media ? `@media ${media}{` : "") + children.join(""), job),
  );
  const headers = new Set(rules.map(([header]) => header));
  const isComplex = rules.some(
    ([header, declarations, depth]) =>
      (!depth && COMPLEX.test(header)) || /!/.test(JSON.stringify(declarations)),
  );

  const scopeKeyframes = (values: Values): void => {
    for (const name of ["animation", "animation-name"]) {
      values[name] &&= values[name].replace(/[^ ,]+/g, (word) =>
        headers.has(`@keyframes ${scopeName(word)}`) ? scopeName(word) : word,
      );
    }
  };

  // Tags, then classes, then ids: the order of specificity.
  for (const kind of [/^[^.#]/, /\./, /#/]) {
    for (const [header, declarations, depth] of rules) {
      for (const selector of depth ? [] : header.split(",")) {
        // The last name stands in for a complex selector, where only colours are being counted.
        const name = selector.match(/[.#]?[^ .#>+~]+/g)?.pop() as string;
        for (const node of (kind.test(name) && index[name]) || []) {
          job.spend(declarations);
          Object.assign(isComplex ? (node[5] ??= {}) : node[3], declarations);
        }
      }
    }
  }
  for (const [, declarations] of rules) scopeKeyframes(declarations);

  for (const [, attributes, , style] of index["*"]!) {
    readCss(attributes.style ?? "", job, style);
    scopeKeyframes(style);
    for (const name in style) {
      style[name] = style[name]!.split("!")[0]!.trim();
      // A shorthand in `style` would override the attribute of one of its parts.
      if (
        !isComplex &&
        PRESENTATION.test(name) &&
        !style[/font|marker/.exec(name)?.[0] as string]
      ) {
        attributes[name] = style[name];
        delete style[name];
      }
    }
    delete attributes.style;
    // Every selector that is kept ends in this class, which no element outside the icon has.
    if (isComplex) attributes.class = `${SCOPE} ${attributes.class ?? ""}`;
    else delete attributes.class;
  }
  return rules.filter(([header, , depth]) => isComplex || depth || header[0] === "@");
}
