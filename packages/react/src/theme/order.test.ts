import fc from "fast-check";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { createIconSystem, defineIcon, iconWeights } from "../entries/index.js";

const WEIGHTS = ["thin", "light", "regular", "bold", "fill", "duotone"];
const glyph = defineIcon(
  Object.fromEntries(WEIGHTS.map((weight) => [weight, createElement("text", null, weight)])),
);

const oneOf = (...values) => fc.constantFrom(...values);
const some = (fields) =>
  fc.record(
    Object.fromEntries(
      Object.entries(fields).map(([key, value]) => [key, fc.option(value, { nil: undefined })]),
    ),
    { requiredKeys: [] },
  );

const shared = {
  variant: oneOf(...Object.keys(iconWeights)),
  weight: oneOf(...WEIGHTS),
  size: oneOf(0, 18, "sm", "md", "2rem"),
  color: oneOf("red", "brand"),
  secondaryOpacity: oneOf(0, 0.5),
  strokeWidth: oneOf(0, 1.5),
  mirrored: fc.boolean(),
  className: oneOf("", "a", "b c"),
  style: some({ color: oneOf("blue"), width: oneOf("7em"), margin: oneOf(0, "1em") }),
};
const maps = {
  variants: some({ active: oneOf("bold", "thin"), default: oneOf("light") }),
  sizes: some({ md: oneOf(0, 21, "3rem") }),
  colors: some({ brand: oneOf("teal", "plum") }),
};
const attr = some({ opacity: oneOf(0, 0.5), "data-a": oneOf("x", "y") });

/** The documented order, as a search from the nearest level outwards. */
function model(system, providers, props) {
  const visible = providers.slice(
    Math.max(
      0,
      providers.findLastIndex(({ reset }) => reset),
    ),
  );
  const levels = [
    { ...system, ...system.defaults },
    ...visible,
    { ...props, attr: { opacity: props.opacity } },
  ];
  const nearest = (read) => levels.map(read).findLast((value) => value !== undefined);
  const token = (map, key, library = {}) =>
    nearest((level) => level[map]?.[key]) ?? library[key] ?? key;
  const through = (map, key, library) => (key === undefined ? key : token(map, key, library));
  const size = (level) => through("sizes", level.size, { sm: 16, md: 20 });
  const text = (value) => value?.toString();
  return {
    weight:
      nearest((level) => level.weight ?? through("variants", level.variant, iconWeights)) ??
      token("variants", "default", iconWeights),
    width: text(nearest((level) => level.style?.width ?? size(level)) ?? "1em"),
    height: text(nearest(size) ?? "1em"),
    color: nearest((level) => level.style?.color ?? through("colors", level.color)),
    secondaryOpacity: text(nearest((level) => level.secondaryOpacity)),
    strokeWidth: text(nearest((level) => level.strokeWidth)),
    mirrored: nearest((level) => level.mirrored) ?? false,
    className: levels
      .map((level) => level.className)
      .filter(Boolean)
      .join(" "),
    margin: text(nearest((level) => level.style?.margin)),
    opacity: text(nearest((level) => level.attr?.opacity)),
    data: nearest((level) => level.attr?.["data-a"]),
  };
}

/** What a browser would show: a style beats an attribute. */
function seen(markup) {
  const pairs = (text, pattern) =>
    Object.fromEntries([...text.matchAll(pattern)].map((match) => match.slice(1)));
  const attributes = pairs(markup.slice(0, markup.indexOf(">")), /([\w-]+)="([^"]*)"/g);
  const style = pairs(attributes.style ?? "", /([\w-]+):([^;]+)/g);
  return {
    weight: />(\w+)<\/text>/.exec(markup)[1],
    width: style.width ?? attributes.width,
    height: style.height ?? attributes.height,
    color: style.color ?? attributes.color,
    secondaryOpacity: style["--icon-secondary-opacity"],
    strokeWidth: attributes["stroke-width"],
    mirrored: markup.includes("matrix(-1 "),
    className: attributes.class ?? "",
    margin: style.margin,
    opacity: attributes.opacity,
    data: attributes["data-a"],
  };
}

test("props > nested provider > outer provider > system > library", () => {
  fc.assert(
    fc.property(
      some({ ...maps, defaults: some({ ...shared, attr }) }),
      fc.array(some({ ...shared, ...maps, attr, reset: fc.boolean() }), { maxLength: 4 }),
      some({ ...shared, opacity: oneOf(0, 1) }),
      (system, providers, props) => {
        const { Icon, IconProvider } = createIconSystem(system);
        const tree = providers.reduceRight(
          (child, level) => createElement(IconProvider, level, child),
          createElement(Icon, { icon: glyph, ...props }),
        );
        expect(seen(renderToStaticMarkup(tree))).toEqual(model(system, providers, props));
      },
    ),
    { seed: 2026, numRuns: 3000 },
  );
});
