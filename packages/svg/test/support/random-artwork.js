import fc from "fast-check";
import { svg } from "./files.js";

const oneOf = (...values) => fc.constantFrom(...values);

/** Spellings of one colour. Within a file they stay together, so that most files are recoloured. */
const FAMILIES = [
  ["#000", "black", "#020101", "#0008", "rgba(0,0,0,.3)", "rgb(0 0 0 / 60%)", "currentColor"],
  ["#fff", "WHITE", "#fefefe", "#ffffff40", "hsla(0,0%,100%,.5)", "rgb(100% 100% 100% / 2)"],
  ["oklch(0.5 0.1 200)", "oklch(0.5 0.1 200 / 30%)", "oklch(0.5 0.1 200/.7)"],
  ["color(srgb 1 0 0)", "color(srgb 1 0 0 / .4)"],
  ["teal", "#00808080", "var(--missing, teal)", "hsl(180deg 100% 25% / .2)"],
];
const BLANK = ["none", "transparent", "#1230", "inherit", "null", "undefined", "#12", "ff0000"];
const RARE = [
  "rgb(0,0)",
  "rgb(0%,0,0)",
  "var(--missing)",
  "context-fill",
  "url(#missing)",
  "CanvasText",
];
const opacity = oneOf("0", "0.0", ".01", ".2", "0.5", "50%", "1", "1", "3", "null");

function artworkIn(family) {
  const paint = fc.oneof(
    { arbitrary: oneOf(...family), weight: 30 },
    { arbitrary: oneOf(...BLANK), weight: 12 },
    { arbitrary: oneOf(...RARE), weight: 1 },
  );
  const declaration = fc.oneof(
    {
      arbitrary: fc.tuple(oneOf("fill", "fill", "fill", "stroke", "stroke", "color"), paint),
      weight: 8,
    },
    { arbitrary: fc.tuple(oneOf("fill-opacity", "stroke-opacity", "opacity"), opacity), weight: 4 },
    fc.tuple(oneOf("stroke-width"), oneOf("0", "2", "4")),
    fc.tuple(oneOf("visibility"), oneOf("hidden", "visible")),
  );
  const declarations = (maxLength) =>
    fc.uniqueArray(declaration, { maxLength, selector: ([name]) => name });
  const css = (maxLength) =>
    declarations(maxLength).map((all) => all.map((pair) => pair.join(":")).join(";"));
  const attributes = fc
    .tuple(declarations(2), css(1), oneOf("", "", "a", "b"))
    .map(([own, style, name]) =>
      [...own, ["style", style], ["class", name]]
        .map(([key, value]) => `${key}="${value}"`)
        .join(" "),
    );

  const corner = fc.integer({ min: 1, max: 14 });
  const shape = fc
    .tuple(oneOf("h8v8h-8z", "h8v8h-8z", "h8v8", "h8"), corner, corner, attributes)
    .map(([outline, x, y, own]) => `<path d="M${x} ${y}${outline}" ${own}/>`);
  const use = fc
    .tuple(oneOf("shared", "defined"), corner, attributes)
    .map(([id, x, own]) => `<use href="#${id}" x="${x}" ${own}/>`);
  const inside = (tag, child, more = "") =>
    fc
      .tuple(attributes, fc.array(child, { minLength: 1, maxLength: 2 }))
      .map(([own, children]) => `<${tag} ${more} ${own}>${children.join("")}</${tag}>`);
  const leaf = fc.oneof(shape, shape, use);
  const part = fc.oneof(leaf, inside("g", leaf), inside("g", inside("g", leaf)));
  const masked = fc
    .tuple(inside("g", inside("mask", leaf, 'id="mask"')), inside("g", leaf, 'mask="url(#mask)"'))
    .map((pair) => pair.join(""));
  const sheet = fc
    .tuple(css(2), oneOf(".b", ".b", ".b", "g>.b"), css(2))
    .map(([first, selector, second]) => `<style>.a{${first}}${selector}{${second}}</style>`);
  const sometimes = (piece) => fc.oneof(oneOf(""), oneOf(""), piece);

  return fc
    .tuple(
      oneOf(...family, "none"),
      sometimes(sheet),
      inside("g", shape, 'id="defined"').map((group) => `<defs>${group}</defs>`),
      sometimes(inside("g", shape, 'id="shared"')),
      sometimes(masked),
      part,
      sometimes(part),
    )
    .map(([fill, ...pieces]) => svg(pieces.join(""), `viewBox="0 0 24 24" fill="${fill}"`));
}

/** Files of about one colour, with every way to set, inherit, fade and hide it. */
export const randomArtwork = fc.oneof(...FAMILIES.map(artworkIn));
