import { pickDrawing } from "@iconlayer/core/internal";
import { HeartIcon } from "@phosphor-icons/react/dist/ssr/Heart";
import { Resvg } from "@resvg/resvg-js";
import { Check, Heart, Mail } from "lucide-react";
import { renderToStaticMarkup as html } from "react-dom/server";
import { describe, expect, test } from "vitest";
import * as root from "../../src/entries/index.js";
import { ENTRIES } from "../support/entries.js";

const VARIANTS = Object.keys(root.iconWeights);
const sizes = {
  hero: { size: 48, strokeWidth: 1 },
  small: { size: 12, strokeWidth: 4 },
  tiny: { size: 12, weight: "bold" },
  airy: { size: 64, weight: "light" },
};
const widthOf = (element) => Number(/stroke-width="(.*?)"/.exec(html(element))?.[1]);

/** What the compiler leaves of an icon: these weights alone, and none to derive. */
function precomputed(icon, weights) {
  const glyph = root.defineIcon(icon);
  const drawings = weights.map((weight) => [weight, pickDrawing(glyph, weight)]);
  return { iconlayer: 1, derive: false, weights: Object.fromEntries(drawings) };
}

describe.each(ENTRIES)("in the %s entry", (_, { createIconSystem }) => {
  const { Icon, vocabulary } = createIconSystem({ sizes, defaults: { strokeWidth: 1.75 } });
  const { Icon: Plain } = createIconSystem({ sizes });

  test("a token's stroke width beats the system's default, and a prop beats the token", () => {
    expect(html(<Icon icon={Heart} size="hero" />)).toContain('width="48" height="48"');
    expect(widthOf(<Icon icon={Heart} size="hero" />)).toBe(1);
    expect(widthOf(<Icon icon={Heart} size="tiny" />)).toBe(1.75);
    expect(widthOf(<Icon icon={Heart} size="hero" strokeWidth={3} />)).toBe(3);
    expect(html(<Icon icon={Heart} size="hero" nonScalingStroke />)).toContain("non-scaling");
  });

  test("a token's weight stands in for regular alone, and an explicit weight wins", () => {
    const drawn = (props) => html(<Plain icon={HeartIcon} {...props} />);
    expect(drawn({ size: "tiny" })).toBe(drawn({ size: 12, weight: "bold" }));
    expect(drawn({ size: "tiny", variant: "active" })).toBe(drawn({ size: 12, weight: "fill" }));
    expect(drawn({ size: "tiny", weight: "regular" })).toBe(drawn({ size: 12 }));
    expect(drawn({ size: "tiny", weight: "bold" })).toBe(drawn({ size: 12, weight: "bold" }));
    expect(drawn({ size: "hero" })).toBe(drawn({ size: 48 }));
  });

  test("the vocabulary has plain sizes, and the rest beside them", () => {
    expect(vocabulary.sizes).toMatchObject({ sm: 16, hero: 48, tiny: 12 });
    expect(vocabulary.opticalSizes).toEqual(sizes);
  });
});

const { Icon, IconProvider, useIconTheme } = root.createIconSystem({ sizes });

test("the other weights keep their ratios, in states too", () => {
  const widths = VARIANTS.map((variant) =>
    widthOf(<Icon icon={Heart} size="hero" variant={variant} />),
  );
  expect(widths).toEqual([1, 0.75, 1, 1, 1.5]);
  expect(html(<Icon icon={Heart} size="hero" states={{ hover: "emphasis" }} />)).toMatch(
    /<g [^>]*stroke-width="1.5"[^>]*"hover"/,
  );
});

test("a provider has tokens of its own, and what it says explicitly wins", () => {
  const under = (props) => (
    <root.IconProvider size="hero" sizes={{ hero: { size: 40, strokeWidth: 1.5 } }} {...props}>
      <Icon icon={Heart} />
    </root.IconProvider>
  );
  expect([widthOf(under()), widthOf(under({ strokeWidth: 3 }))]).toEqual([1.5, 3]);
  const weighted = (
    <IconProvider weight="regular" size="tiny">
      <Icon icon={Heart} />
    </IconProvider>
  );
  expect(widthOf(weighted)).toBe(2);
});

test("useIconTheme tells what the token makes of the theme", () => {
  const Probe = () => JSON.stringify(useIconTheme(), ["size", "weight", "strokeWidth"]);
  const told = (size) =>
    html(<IconProvider size={size} children={<Probe />} />).replaceAll("&quot;", "");
  expect(told("hero")).toBe("{size:48,weight:regular,strokeWidth:1}");
  expect(told("tiny")).toBe("{size:12,weight:bold}");
});

/** The alpha of each pixel of an icon that is drawn 96 pixels wide. */
function ink(element) {
  const svg = html(element).replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"');
  const options = { fitTo: { mode: "width", value: 96 }, font: { loadSystemFonts: false } };
  return new Resvg(svg, options).render().pixels.filter((_, at) => at % 4 === 3);
}
const total = (pixels) => pixels.reduce((sum, alpha) => sum + alpha, 0);

test.each(Object.keys(sizes))("at the size %s, inactive < default < emphasis", (size) => {
  for (const icon of [Heart, HeartIcon]) {
    const [light, regular, bold] = ["inactive", "default", "emphasis"].map((variant) =>
      total(ink(<Icon icon={icon} size={size} variant={variant} />)),
    );
    expect(regular / light).toBeGreaterThan(1.2);
    expect(bold / regular).toBeGreaterThan(1.2);
  }
});

test("a fill with no body differs from a default that is bold", () => {
  const widths = ["default", "active"].map((variant) =>
    widthOf(<Icon icon={Check} size="tiny" variant={variant} />),
  );
  expect(widths).toEqual([3, 4]);
});

test.each(["hero", "small"])("a derived fill keeps its cuts at the size %s", (size) => {
  const usual = ink(<Icon icon={Mail} variant="active" />);
  const optical = ink(<Icon icon={Mail} variant="active" size={size} />);
  // The rows of the flap, from the left rim to the right one.
  const isInside = (at) => at % 96 > 8 && at % 96 < 88 && at > 96 * 24 && at < 96 * 60;
  const open = (pixels) => pixels.filter((alpha, at) => isInside(at) && alpha === 0).length;
  expect(open(usual)).toBeGreaterThan(400);
  expect(open(optical) / open(usual)).toBeGreaterThan(0.95);
});

test.each(["light", "bold", "fill", "duotone"])("a precomputed %s is drawn the same", (weight) => {
  for (const icon of [Mail, Check]) {
    const drawn = (source) => html(<Icon icon={source} size="hero" weight={weight} />);
    expect(drawn(precomputed(icon, ["regular", weight]))).toBe(drawn(icon));
    expect(drawn(precomputed(icon, [weight]))).toBe(drawn(icon));
  }
});
