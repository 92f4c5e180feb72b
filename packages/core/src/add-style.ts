import { mapValues } from "./map-values.js";
import type { Settings, Style } from "./settings.js";
import { warn } from "./warn.js";

/** What ends a value, or opens a string, a block or a comment that would take in the next one. */
const BEYOND_A_VALUE = /[;!{["']|\/\*|\\\s*$/;

/** A server writes a style as text, where "1rem;background:blue" would be two declarations. */
function keepOneValue(value: Style[string]): Style[string] {
  const text = `${value}`;
  if (!BEYOND_A_VALUE.test(text) && text.split("(").length === text.split(")").length) return value;
  if (process.env.NODE_ENV !== "production") {
    warn(
      `"${text.slice(0, 60)}" is not one CSS value, so it is ignored. Use \`style\` for other rules.`,
    );
  }
  return undefined;
}

/** Adds to an element's inline style, beneath what the user has put there. */
export function addStyle(attributes: Settings, style: Style): void {
  attributes.style = { ...mapValues(style, keepOneValue), ...attributes.style };
}
