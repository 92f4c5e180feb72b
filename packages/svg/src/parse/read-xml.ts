import type { Job } from "./job.js";
import { MAX_DEPTH } from "./limits.js";
import type { SvgNode, Values } from "./svg-node.js";

/** Text, a reference, CDATA, a tag's start, an entity, and what is skipped: comments and the prolog. */
const TOKEN =
  /([^<&]+)|&([^\s<&;]+);|<!\[CDATA\[([^]*?)]]>|<(\/?)([^\s<>/!?]+)|<!ENTITY\s+(\S+)\s+(?:("[^"]*"|'[^']*')\s*|[^>]*)>|<!--[^]*?-->|<\?[^]*?\?>|<![A-Z][^[>]*[[>]/iy;
const ATTRIBUTE_OR_END = /\s*(?:(\/?)>|([^\s<>/=]+)\s*=\s*("[^"<]*"|'[^'<]*'))/y;
// eslint-disable-next-line no-control-regex -- XML forbids these, and SCOPE is one of them.
const CONTROL = /[\0-\b\v\f\x0e-\x1f]/;

/**
 * Reads XML into a tree. SVG elements lose their prefix, and all others have a colon in their tag.
 * Every pattern is anchored and the first mismatch ends the job, so the time is linear.
 */
export function readXml(text: string, job: Job): SvgNode {
  const malformed: (message: string) => never = (message) => job.fail("malformed", message);
  const notSvg: () => never = () => job.fail("not-svg", "Expected an <svg> element");
  const entities = new Map(Object.entries({ lt: 60, gt: 62, amp: 38, quot: 34, apos: 39 })) as Map<
    string,
    string | number
  >;
  const open: [node: SvgNode, name: string, namespaces: Values][] = [];
  let root: SvgNode | undefined;

  /** A character, or what `reread` makes of a declared entity's text. */
  const resolve = (name: string, depth: number, reread: typeof expand): string => {
    const value = entities.get(name) ?? (name[0] === "#" ? +`0${name.slice(1)}` : NaN);
    if (typeof value === "string") {
      job.spend(value.length, depth > MAX_DEPTH);
      return reread(value, depth + 1);
    }
    const character = value >>> 0 === value && value < 0x110000 && String.fromCodePoint(value);
    return character && !CONTROL.test(character)
      ? character
      : malformed(`Unknown entity &${name.slice(0, 80)}. Write & as &amp;`);
  };

  const expand = (value: string, depth: number): string =>
    value
      .replace(/\r\n|[\t\n\r]/g, " ")
      .replace(/&([^\s&;]*)(;?)/g, (_, name: string, end: string) =>
        resolve(end && name, depth, expand),
      );

  const addText = (characters: string): void => {
    const children = open.at(-1)?.[0].children;
    if (children) {
      children.push(
        typeof children.at(-1) === "string" ? (children.pop() as string) + characters : characters,
      );
      // Outside the root there is only white space, and the end of a DOCTYPE.
    } else if (/[^\s\]>]/.test(characters)) (root ? malformed : notSvg)("Text after </svg>");
  };

  const read = (source: string, depth: number): string => {
    let at = 0;
    const take = (pattern: RegExp, expected: string): RegExpExecArray => {
      if (!depth) job.at = at;
      pattern.lastIndex = at;
      const match = pattern.exec(source) ?? malformed(`Expected ${expected}`);
      at = pattern.lastIndex;
      return match;
    };

    while (at < source.length) {
      const [token, plain, reference, data, closing, name, entity, value] = take(
        TOKEN,
        "a complete tag, comment or entity",
      );
      const start = job.at;
      if (plain ?? data) addText((plain ?? data)!.replace(/\r\n?/g, "\n"));
      if (reference) addText(resolve(reference, depth, read));
      // An external entity is never fetched: it stands for nothing.
      if (entity) entities.set(entity, entities.get(entity) ?? value?.slice(1, -1) ?? "");
      if (entity ? !value : token.startsWith("<?xml-s")) job.drop("element", token);
      if (!name) continue;
      if (!root && !/(^|:)svg$/.test(name)) notSvg();

      const [parent, parentName, inherited] = open.at(-1) ?? [];
      const attributes: Values = {};
      let namespaces = inherited ?? {};
      let match: RegExpExecArray;
      while ((match = take(ATTRIBUTE_OR_END, 'name="value" or >'))[2]) {
        const key = match[2];
        if (Object.hasOwn(attributes, key)) malformed(`Repeated attribute ${key}`);
        attributes[key] = expand(match[3]!.slice(1, -1), depth);
        if (key.startsWith("xmlns")) {
          if (namespaces === inherited) namespaces = Object.create(inherited) as Values;
          namespaces[key] = attributes[key];
        }
      }
      job.at = start;

      if (root && (closing ? name !== parentName : !parent)) {
        malformed(parent ? `Expected </${parentName}>` : "Text after </svg>");
      }
      if (closing) open.pop();
      else {
        if (open.length >= MAX_DEPTH) job.fail("too-deep", "Elements nest past 256 levels");
        const [local, prefix] = name.split(":").reverse();
        const namespace = namespaces[prefix ? `xmlns:${prefix}` : "xmlns"];
        const isSvg =
          !root || (namespace ? /2000\/svg/.test(namespace) : !prefix || prefix === "svg");
        const tag = isSvg ? local! : `${name}:`;
        const node: SvgNode = { tag, attributes, style: {}, children: [], at: start };
        parent?.children.push(node);
        root ??= node;
        if (!match[1]) open.push([node, name, namespaces]);
      }
    }
    return "";
  };

  read(text, 0);
  if (!root) notSvg();
  job.at = text.length;
  if (open[0]) malformed(`Expected </${open.pop()![1]}>`);
  job.at = text.search(CONTROL);
  if (job.at >= 0) malformed("Unexpected control character");
  return root;
}
