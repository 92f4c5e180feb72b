import { lookUp } from "@iconlayer/core/internal";
import { COLOR_NAMES } from "./color-names.js";

export interface Color {
  /** The same colour with no alpha, as CSS. */
  opaque: string;
  /** From 0 to 255. Missing for a colour in another space, such as `oklch()`. */
  rgb?: number[];
  alpha: number;
}

const HEX = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;
const COLOR_FUNCTION = /^(rgb|hsl|hwb|lab|lch|oklab|oklch|color)a?\(([^()]*)\)$/;

/** A number with its unit, if it has one, or the word that stands for zero. */
const COMPONENT = /^(?:[+-]?(?:\d+|\d*\.\d+)(?:e[+-]?\d+)?(%|deg)?|none)$/;

/** With commas, only these functions are valid, and only with these units. */
const COMMA_FORMS = ["rgb(,,)", "rgb(%,%,%)", "hsl(,%,%)", "hsl(deg,%,%)"];

const clamp = (value: number, least = 0): number => Math.max(least, Math.min(value, 1));

/** A component from 0 to 1, where `whole` is the number that means 100%. */
export const toFraction = (component: string, whole = 1): number =>
  clamp((parseFloat(component) || 0) / (component.endsWith("%") ? 100 : whole));

function fromFractions(fractions: number[], alpha: number): Color {
  const rgb = fractions.map((fraction) => Math.round(fraction * 255));
  return { opaque: `rgb(${rgb.join()})`, rgb, alpha };
}

function readHex(digits: string): Color {
  const pairs = (digits.length < 6 ? digits.replace(/./g, "$&$&") : digits).match(/../g) ?? [];
  const fractions = pairs.map((pair) => parseInt(pair, 16) / 255);
  return fromFractions(fractions.slice(0, 3), fractions[3] ?? 1);
}

/** The conversion that CSS Color Level 4 gives, in which the hue is an hour on a clock. */
function hslToFractions([hue = "", saturation = "", lightness = ""]: string[]): number[] {
  const light = toFraction(lightness, 100);
  const reach = toFraction(saturation, 100) * Math.min(light, 1 - light);
  const hours = ((parseFloat(hue) || 0) % 360) / 30 + 12;
  return [0, 8, 4].map((channelHour) => {
    const hour = (channelHour + hours) % 12;
    return light - reach * clamp(Math.min(hour - 3, 9 - hour), -1);
  });
}

/** The three components and the alpha between a function's brackets, if that is what they hold. */
function splitComponents(name: string, inside: string): string[] | undefined {
  if (inside.includes(",")) {
    const parts = inside.split(",").map((part) => part.trim());
    const units = parts.slice(0, 3).map((part) => COMPONENT.exec(part)?.[1]);
    return COMMA_FORMS.includes(`${name}(${units.join()})`) ? parts : undefined;
  }
  const [components = "", ...alpha] = inside.split("/").map((part) => part.trim());
  // `color()` starts with the name of its space.
  const parts = components.split(" ").slice(name === "color" ? 1 : 0);
  return parts.length === 3 ? [...parts, ...alpha] : undefined;
}

function readFunction(name: string, inside: string): Color | undefined {
  const parts = splitComponents(name, inside);
  if (!parts || parts.length > 4 || !parts.every((part) => COMPONENT.test(part))) return undefined;
  const alpha = toFraction(parts[3] ?? "1");
  if (name === "hsl") return fromFractions(hslToFractions(parts), alpha);
  if (name !== "rgb") return { opaque: `${name}(${inside.replace(/\/.*/, "").trim()})`, alpha };
  const fractions = parts.slice(0, 3).map((part) => toFraction(part, 255));
  return fromFractions(fractions, alpha);
}

/** Reads a name, a hex colour or a colour function of plain numbers, all in lower case. */
export function readColor(text: string): Color | undefined {
  const digits = HEX.exec(lookUp(COLOR_NAMES, text) ?? text)?.[1];
  if (digits) return readHex(digits);
  const [, name, inside = ""] = COLOR_FUNCTION.exec(text) ?? [];
  return name ? readFunction(name, inside) : undefined;
}
