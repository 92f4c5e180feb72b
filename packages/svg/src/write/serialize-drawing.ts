import { SCOPE, type Drawing } from "@iconlayer/core/internal";
import { writtenAttributes } from "./written-attributes.js";

const NAME = /^[a-z_][\w:.-]*$/i;
const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

// A parser would turn a raw line break into another, and any white space in a value into a space.
const SPECIAL_IN_TEXT = /[&<>\r]/g;
const SPECIAL_IN_ATTRIBUTE = /[&<>"\t\n\r]/g;

/** Characters that XML cannot hold, even as references. */
// eslint-disable-next-line no-control-regex -- They are what is looked for.
const FORBIDDEN = /[\0-\b\v\f\x0e-\x1f\ufffe\uffff\p{Surrogate}]/gu;

function checkName(name: unknown): string {
  if (typeof name === "string" && NAME.test(name)) return name;
  throw new TypeError(
    typeof name === "string"
      ? `"${name}" cannot be the name of an SVG element or attribute.`
      : "This icon is a component that no adapter can read, so it has no markup. Render it with React instead.",
  );
}

/** Writes an element and its children as markup that XML and HTML parsers read alike. */
export function serializeDrawing([tag, attributes, ...children]: Drawing, idPrefix = ""): string {
  const escape = (text: string, special: RegExp): string =>
    text
      .replaceAll(SCOPE, () => idPrefix)
      .replace(FORBIDDEN, "\ufffd")
      .replace(special, (character) => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`);

  let markup = `<${checkName(tag)}`;
  for (const { name, text } of writtenAttributes(attributes)) {
    markup += ` ${checkName(name)}="${escape(text, SPECIAL_IN_ATTRIBUTE)}"`;
  }
  if (children.length === 0) return `${markup}/>`;
  const content = children.map((child) =>
    typeof child === "string" ? escape(child, SPECIAL_IN_TEXT) : serializeDrawing(child, idPrefix),
  );
  return `${markup}>${content.join("")}</${tag}>`;
}
