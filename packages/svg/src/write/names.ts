/** The React names that SVG spells with hyphens. The rest, such as `viewBox`, keep their capitals. */
const HYPHENATED =
  /^(alignment|baseline|clip(?!PathUnits)|color|dominant|enable|fill|flood|font|image|letter|lighting|marker(?=Start|Mid|End)|mask(?=Type)|paint|pointer|shape|stop|stroke|text(?!Length)|transform|unicode|vector|word|writing)[A-Z]/;

const hyphenate = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** The SVG name of an attribute that a drawing holds under its React name. */
export function svgAttributeName(name: string): string {
  if (name === "className") return "class";
  if (/^(tabIndex|crossOrigin)$/.test(name)) return name.toLowerCase();
  if (/^(xlink|xmlns|xml)[A-Z]/.test(name)) return hyphenate(name).replace("-", ":");
  return HYPHENATED.test(name) ? hyphenate(name) : name;
}

/** The CSS name of a key of a `style` object. */
export function cssPropertyName(key: string): string {
  return key.startsWith("--") ? key : hyphenate(key);
}
