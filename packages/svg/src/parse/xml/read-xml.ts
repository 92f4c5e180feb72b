import type { Context } from "../context.js";
import { MAX_DEPTH } from "../limits.js";
import type { SvgElement, Values } from "../svg-element.js";
import { CONTROL_CHARACTER, expandEntities, predefinedEntities } from "./expand-entities.js";

// Each pattern is tried at one place only, and text that matches none ends the reading. So the
// time is linear.
const TEXT = /[^<]+/y;
const CDATA = /<!\[CDATA\[([^]*?)]]>/y;
const START_TAG = /<([^\s<>/!?]+)\s*/y;
const ATTRIBUTE = /([^\s<>/=]+)\s*=\s*("[^"<]*"|'[^'<]*')/y;
const SPACE = /\s*/y;
const START_TAG_END = /(\/?)>/y;
const END_TAG = /<\/([^\s<>/!?]+)\s*>/y;
const ENTITY_DECLARATION = /<!ENTITY\s+(\S+)\s+("[^"<]*"|'[^'<]*')/y;
/** A comment, a processing instruction, or any other part of a DOCTYPE. */
const SKIPPED = /<!--[^]*?-->|<\?[^]*?\?>|<!\w[^[>]*./y;

/** Outside the root there is only white space, and the end of a DOCTYPE. */
const TEXT_OUTSIDE_ROOT = /^[\s\]>]*$/;

const unquote = (value: string): string => value.slice(1, -1);

const localName = (name: string): string => name.slice(name.lastIndexOf(":") + 1);

/** Takes the prefix off an SVG element's name. The names of other namespaces keep theirs. */
function toTag(name: string, root: SvgElement): string {
  const prefix = name.slice(0, name.lastIndexOf(":") + 1).slice(0, -1);
  const namespace = root.attributes[`xmlns:${prefix}`] ?? prefix;
  return namespace.endsWith("svg") ? localName(name) : name;
}

/** Reads the context's text as XML, into a tree. */
export function readXml(context: Context): SvgElement {
  const { text } = context;
  const entities = predefinedEntities();
  /** The names of the open elements, as their end tags must spell them. */
  const openNames: string[] = [];
  let root: SvgElement | undefined;
  let current: SvgElement | undefined;
  let position = 0;

  const expected = (what: string): Error =>
    root
      ? context.error("malformed", `Expected ${what}`)
      : context.error("not-svg", "Expected an <svg> element");

  /** Moves past the pattern, if it matches here, and passes what it matched to `read`. */
  function take(pattern: RegExp, read?: (...match: string[]) => void): boolean {
    context.offset = position;
    pattern.lastIndex = position;
    const match = pattern.exec(text);
    if (!match) return false;
    position = pattern.lastIndex;
    read?.(...match);
    return true;
  }

  /** Expands the piece that was just taken. */
  const expand = (piece: string): string =>
    expandEntities(piece, position - piece.length, entities, context);

  function addText(piece: string): void {
    if (current) current.children.push(piece);
    else if (!TEXT_OUTSIDE_ROOT.test(piece)) throw expected("one <svg> element");
  }

  function readAttributes(attributes: Values): void {
    const add = (_: string, name: string, quoted: string): void => {
      if (Object.hasOwn(attributes, name)) throw expected(`one attribute ${name}`);
      attributes[name] = unquote(expand(quoted));
    };
    while (take(ATTRIBUTE, add)) take(SPACE);
  }

  function open(_: string, name: string): void {
    if (!current && (root || localName(name) !== "svg")) throw expected("one <svg> element");
    const element: SvgElement = {
      tag: root ? toTag(name, root) : "svg",
      attributes: {},
      style: {},
      parent: current,
      children: [],
      offset: context.offset,
    };
    root ??= element;
    current?.children.push(element);
    current = element;
    if (openNames.push(name) > MAX_DEPTH) {
      throw context.error("too-deep", `Expected at most ${MAX_DEPTH} levels`);
    }
    readAttributes(element.attributes);
    if (!take(START_TAG_END, (end, slash) => slash && close(end, name))) {
      throw expected('name="value" or >');
    }
  }

  function close(_: string, name: string): void {
    if (!current) throw expected("one <svg> element");
    const openName = openNames.pop();
    if (name !== openName) throw expected(`</${openName}>`);
    current = current.parent;
  }

  function declareEntity(_: string, name: string, quoted: string): void {
    if (!entities.has(name)) entities.set(name, unquote(quoted));
  }

  while (position < text.length) {
    const isRead =
      take(START_TAG, open) ||
      take(END_TAG, close) ||
      take(TEXT, (piece) => addText(current ? expand(piece) : piece)) ||
      take(CDATA, (_, piece) => addText(piece)) ||
      take(ENTITY_DECLARATION, declareEntity) ||
      take(SKIPPED);
    if (!isRead) throw expected("a complete element");
  }

  context.offset = position;
  if (current || !root) throw expected(`</${openNames.at(-1)}>`);
  const control = text.search(CONTROL_CHARACTER);
  if (control >= 0) {
    context.offset = control;
    throw expected("no control character");
  }
  return root;
}
