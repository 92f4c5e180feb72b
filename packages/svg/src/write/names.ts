export const SVG_NAMESPACE = "http://www.w3.org/2000/svg";

/** SVG spells an attribute with hyphens if its React name starts with one of these words. */
const HYPHENATED_FIRST_WORDS = [
  "alignment",
  "baseline",
  "clip",
  "color",
  "dominant",
  "enable",
  "fill",
  "flood",
  "font",
  "image",
  "letter",
  "lighting",
  "marker",
  "mask",
  "paint",
  "pointer",
  "shape",
  "stop",
  "stroke",
  "text",
  "transform",
  "unicode",
  "vector",
  "word",
  "writing",
];

/** These start with such a word, and keep their capitals as `viewBox` does. */
const CAMEL_CASED = [
  "clipPathUnits",
  "markerHeight",
  "markerUnits",
  "markerWidth",
  "maskContentUnits",
  "maskUnits",
  "textLength",
];

const PREFIXES = ["xlink", "xml", "xmlns"];
const LOWER_CASED = ["crossOrigin", "tabIndex"];

const hyphenate = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** The SVG name of an attribute that a drawing holds under its React name. */
export function svgAttributeName(name: string): string {
  const firstCapital = name.search(/[A-Z]/);
  if (firstCapital < 0 || CAMEL_CASED.includes(name)) return name;
  if (name === "className") return "class";
  if (LOWER_CASED.includes(name)) return name.toLowerCase();
  const firstWord = name.slice(0, firstCapital);
  if (PREFIXES.includes(firstWord)) return hyphenate(name).replace("-", ":");
  return HYPHENATED_FIRST_WORDS.includes(firstWord) ? hyphenate(name) : name;
}

/** The CSS name of a key of a `style` object. */
export function cssPropertyName(key: string): string {
  return key.startsWith("--") ? key : hyphenate(key);
}
