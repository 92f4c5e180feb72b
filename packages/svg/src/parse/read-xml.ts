/* eslint-disable no-control-regex -- SCOPE is a control character. */
import type { Job } from "./job.js";
import { MAX_DEPTH } from "./limits.js";
import type { SvgNode, Values } from "./svg-node.js";

/** Text, CDATA, the start of a tag, an entity, and what is skipped: comments and the prolog. */
const TOKEN =
  /([^<]+)|<!\[CDATA\[([^]*?)]]>|<(\/?)([^\s<>/!?]+)\s*|<!ENTITY\s+(\S+)\s+("[^"<]*"|'[^'<]*')|<!--[^]*?-->|<\?[^]*?\?>|<!\w[^[>]*./y;
const ATTRIBUTE_OR_END = /(\/?)>|([^\s<>/=]+)\s*=\s*("[^"<]*"\s*|'[^'<]*'\s*)/y;
/** What XML forbids. It keeps SCOPE out of every value. */
const CONTROL = /[\0-\b\v\f\x0e-\x1f]/;

/**
 * Reads XML into a tree, whose SVG elements have no prefix. Every pattern is anchored and the
 * first mismatch ends the job, so the time is linear.
 */
export function readXml(text: string, job: Job): SvgNode {
  const entities: Values = {
    __proto__: null!,
    lt: "<",
    gt: ">",
    amp: "&#38;",
    quot: '"',
    apos: "'",
  };
  const open: SvgNode[] = [];
  let root: SvgNode | undefined;
  let at = 0;

  const fail: (message: string) => never = (message) =>
    root ? job.fail(message) : job.fail("Expected an <svg> element", "not-svg");

  const take = (pattern: RegExp, expected: string): RegExpExecArray => {
    pattern.lastIndex = job.at = at;
    const match = pattern.exec(text) ?? fail(`Expected ${expected}`);
    at = pattern.lastIndex;
    return match;
  };

  const expand = (value: string, depth = 0): string =>
    value.replace(/&(#?)(?:([\w.-]+);)?/g, (reference, sign: string, name = "", offset: number) => {
      if (!depth) job.at = at - value.length + offset;
      const code = parseInt(`0${name}`);
      const found = sign ? code < 0x110000 && String.fromCodePoint(code) : entities[name];
      if (typeof found !== "string" || (sign && CONTROL.test(found))) {
        fail(`Unknown entity ${reference}`);
      }
      job.spend(found, depth);
      return sign ? found : expand(found, depth + 1);
    });

  while (text[at]) {
    const [, plain, data, closing, name, entity, value] = take(TOKEN, "a complete element");
    const parent = open.at(-1);
    if (entity) entities[entity] ??= value!.slice(1, -1);
    if (plain ?? data) {
      if (parent) parent[2].push(data ?? expand(plain!));
      // Outside the root there is only white space, and the end of a DOCTYPE.
      else if (/[^\s\]>]/.test(plain!)) fail("Expected one <svg> element");
    }
    if (name) {
      const attributes: Values = {};
      const node: SvgNode = [name, attributes, [], {}, job.at];
      if (!parent && (root || !/^(.+:)?svg$/.test(name))) fail("Expected one <svg> element");
      if (closing && name !== parent?.[0]) fail(`Expected </${parent?.[0]}>`);
      root ??= node;
      if (!closing) {
        parent?.[2].push(node);
        if (open.push(node) > MAX_DEPTH) job.fail("Expected at most 256 levels", "too-deep");
      }
      let match: RegExpExecArray;
      while ((match = take(ATTRIBUTE_OR_END, 'name="value" or >'))[2]) {
        if (Object.hasOwn(attributes, match[2])) fail(`Expected one attribute ${match[2]}`);
        attributes[match[2]] = expand(match[3]!).trim().slice(1, -1);
      }
      if (closing || match[1]) {
        open.pop()![0] = name.replace(/^(.+):/, (all, prefix: string) =>
          !open[0] || (root![1][`xmlns:${prefix}`] ?? prefix).endsWith("svg") ? "" : all,
        );
      }
    }
  }
  job.at = at;
  if (open[0] || !root) fail(`Expected </${open.pop()?.[0]}>`);
  if ((job.at = text.search(CONTROL)) >= 0) fail("Expected no control character");

  return root;
}
