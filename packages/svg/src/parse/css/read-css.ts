import { SCOPE } from "@iconlayer/core/internal";
import { isAllowedProperty } from "../allow-list/properties.js";
import { isIgnoredValue } from "../color/read-paint.js";
import type { Context } from "../context.js";
import { scopeName, scopeUrls } from "../references/scope.js";
import type { Rule, Values } from "../svg-element.js";

/** What stands between two braces: declarations, more rules, or something that is left out. */
type Block = Values | "rules" | "dropped";

const COMMENT = /\/\*[^]*?(\*\/|$)/g;
const PIECE_AND_DELIMITER = /([^{};]*)(.?)/g;
const DECLARATION = /^([\w-]+) ?: ?(.+)/;

/** A class, id or keyframes name. An attribute selector is matched only to be passed over. */
const NAME_IN_HEADER = /\[[^\]]*|(^@keyframes |[.#])((?!\d)[\w\x80-\uffff-]+)/g;

/** The at-rules that define nothing for the page. */
const AT_RULES = ["@media", "@supports", `@keyframes ${SCOPE}`];

/** A string, or a pair of brackets that holds no other. */
const INNERMOST_PAIR = /"[^"<&]*"|'[^'<&]*'|\([^"'<&()[\]]*\)|\[[^"'<&()[\]]*]/g;

/** More levels of brackets than any real value has. A fixed number keeps the time linear. */
const MAX_BRACKET_DEPTH = 9;

/**
 * Whether a piece of CSS ends where it seems to. React 19 writes a <style> unescaped, and inside an
 * <svg> an HTML parser would then read `<` and `&` as markup.
 */
function isContained(piece: string): boolean {
  let rest = piece;
  for (let level = 0; level < MAX_BRACKET_DEPTH; level++) rest = rest.replace(INNERMOST_PAIR, "");
  return !/["'<&()[\]]/.test(rest);
}

/** A piece with its `url()`s scoped. Empty if it is not safe. */
function toSafe(piece: string): string {
  const scoped = scopeUrls(piece);
  return scoped && isContained(scoped) ? scoped : "";
}

/** Selectors or an at-rule, with their names scoped. Undefined if they are not allowed. */
function readHeader(piece: string): string | undefined {
  const header = toSafe(piece).replace(NAME_IN_HEADER, (all, sign: string, name: string) =>
    sign ? sign + scopeName(name) : all,
  );
  const isSelector = header !== "" && !header.includes("@");
  return isSelector || AT_RULES.some((start) => header.startsWith(start)) ? header : undefined;
}

/** Adds a declaration to a block. Returns whether it is allowed. */
function readDeclaration(piece: string, declarations: Values): boolean {
  const [, key, value] = DECLARATION.exec(toSafe(piece)) ?? [];
  if (!key || !value) return false;
  const name = key.startsWith("--") ? key : key.toLowerCase();
  if (!isAllowedProperty(name)) return false;
  if (!isIgnoredValue(name, value)) declarations[name] = value;
  return true;
}

function readBlocks(css: string, outermost: Block, context: Context): Rule[] {
  const rules: Rule[] = [];
  const outer: Block[] = [];
  let block = outermost;

  function openBlock(piece: string): Block {
    const header = block === "rules" && readHeader(piece);
    if (!header) return "dropped";
    const declarations: Values = {};
    rules.push({ header, declarations, depth: outer.length });
    return header.startsWith("@") ? "rules" : declarations;
  }

  for (const [, text = "", delimiter] of css.replace(COMMENT, " ").matchAll(PIECE_AND_DELIMITER)) {
    const piece = text.replace(/\s+/g, " ").trim();
    const isReported = piece !== "" && block !== "dropped";
    let isKept: boolean;
    if (delimiter === "{") {
      const inner = openBlock(piece);
      context.spend("", outer.push(block));
      block = inner;
      isKept = inner !== "dropped";
    } else isKept = typeof block === "object" && readDeclaration(piece, block);

    if (isReported && !isKept) context.drop?.("css", piece);
    if (delimiter === "}") block = outer.pop() ?? outermost;
  }
  return rules;
}

/** The rules of a style sheet that pass the checks. */
export const readSheet = (css: string, context: Context): Rule[] =>
  readBlocks(css, "rules", context);

/** The declarations of a style attribute that pass the checks. */
export function readStyle(css: string, context: Context): Values {
  const declarations: Values = {};
  readBlocks(css, declarations, context);
  return declarations;
}
