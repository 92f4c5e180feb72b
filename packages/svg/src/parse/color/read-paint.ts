import { withoutPriority } from "../css/without-priority.js";
import { readColor, toFraction, type Color } from "./read-color.js";
import { SYSTEM_COLORS } from "./system-colors.js";

/** A value of `fill`, `stroke` or `color`. */
export interface Paint extends Partial<Color> {
  /** As the file spells it. */
  text: string;
  /** `"other"` is what only a browser can work out, such as a gradient or a variable. */
  kind: "none" | "current" | "color" | "other";
  alpha: number;
}

export const PAINT_PROPERTIES = ["fill", "stroke", "color"];

const INHERITING = ["inherit", "unset", "revert", "revert-layer"];

/** What paints nothing, or nothing of its own. */
const BLANK = ["none", "context-fill", "context-stroke"];

/** With commas, `readColor` knows every valid form of these, so one that it refuses is not valid. */
const PLAIN_NUMBERS = /^(rgb|hsl)a?\([^a-z()]*\)$/;

/** Undefined where the element inherits: the value is missing, says so, or is not valid. */
export function readPaint(value = ""): Paint | undefined {
  const text = withoutPriority(value);
  const word = text.toLowerCase();
  if (BLANK.includes(word)) return { text, kind: "none", alpha: 0 };
  if (word === "currentcolor") return { text, kind: "current", alpha: 1 };
  const color = readColor(word === "transparent" ? "#0000" : word);
  if (color) return { text, kind: "color", ...color };
  if (SYSTEM_COLORS.has(word)) return { text, kind: "color", opaque: word, alpha: 1 };
  if (word.includes(",") && PLAIN_NUMBERS.test(word)) return undefined;
  return word.includes("(") || word === "initial" ? { text, kind: "other", alpha: 1 } : undefined;
}

/** Undefined where the value is missing, inherits or is not valid. NaN where a browser must tell. */
export function readOpacity(value = ""): number | undefined {
  const text = withoutPriority(value);
  if (text.includes("(") || text === "initial") return NaN;
  return /^[+-]?[\d.]+(e[+-]?\d+)?%?$/i.test(text) ? toFraction(text) : undefined;
}

/** Whether a browser passes over a value, as it does `stroke="null"`. It must not hide a valid one. */
export function isIgnoredValue(name: string, value: string): boolean {
  const isPaint = PAINT_PROPERTIES.includes(name);
  if (!isPaint && !name.endsWith("opacity")) return false;
  if (name.startsWith("--") || INHERITING.includes(withoutPriority(value).toLowerCase()))
    return false;
  return (isPaint ? readPaint(value) : readOpacity(value)) === undefined;
}
