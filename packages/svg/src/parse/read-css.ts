/* eslint-disable no-control-regex -- SCOPE is a control character. */
import { PRESENTATION, PROPERTY } from "./allow-list.js";
import type { Job } from "./job.js";
import { scopeName, scopeUrls } from "./scope.js";
import type { Values } from "./svg-node.js";

/** A rule or an at-rule, and how many at-rules it is inside. */
export type Rule = [header: string, declarations: Values, depth: number];

const COMMENT = /\/\*[^]*?(\*\/|$)/g;

/** A class, id or keyframes name, outside the brackets of an attribute selector. */
const NAME = /\[[^\]]*|(^@keyframes |[.#])((?!\d)[\w\x80-\uffff-]+)/g;

/** Selectors, and the at-rules that define nothing for the page. */
const HEADER = /^(@media|@supports|@keyframes \x01|[^@]+$)/;

/**
 * Whether a piece of CSS ends where it seems to. React 19 writes a <style> unescaped, and inside an
 * <svg> an HTML parser would then read `<` and `&` as markup.
 */
function isContained(piece: string): boolean {
  for (let levels = 9; levels--;) {
    piece = piece.replace(/"[^"<&]*"|'[^'<&]*'|\([^"'<&()[\]]*\)|\[[^"'<&()[\]]*]/g, "");
  }
  return !/["'<&()[\]]/.test(piece);
}

/** Reads a style sheet, or with `into` a style attribute. Only what passes the checks is kept. */
export function readCss(css: string, job: Job, into?: Values): Rule[] {
  const rules: Rule[] = [];
  // A rule's declarations, `true` where rules may stand, or `false` in a block that is dropped.
  const open: (Values | boolean)[] = [into ?? true];

  for (const [, text, end] of css.replace(COMMENT, " ").matchAll(/([^{};]*)(.?)/g)) {
    const piece = text!.replace(/\s+/g, " ").trim();
    const block = open.at(-1);
    const scoped = scopeUrls(piece);
    const safe = isContained(scoped) ? scoped : "";
    const [, key = "", value] = /^([\w-]+) ?: ?(.+)/.exec(safe) ?? [];
    const name = key[0] === "-" ? key : key.toLowerCase();
    let kept: Values | boolean = false;

    if (end === "{") {
      const header = safe.replace(NAME, (all, sign: string, name: string) =>
        sign ? sign + scopeName(name) : all,
      );
      if (block === true && HEADER.test(header)) rules.push([header, (kept = {}), open.length - 1]);
      job.spend("", open.push(safe[0] === "@" ? !!kept : kept));
    } else if (block && block !== true && (PRESENTATION.test(name) || PROPERTY.test(name))) {
      (kept = block)[name] = value!;
    }
    if (piece && block && !kept) job.drop?.("css", piece);
    if (end === "}" && open.length > 1) open.pop();
  }
  return rules;
}
