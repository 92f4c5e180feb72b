import { createIconSystem, defineIcon, Icon, iconWeights } from "@iconlayer/react/static";
import { countDifferentPixels } from "@iconlayer/test-kit";
import { toSvg } from "@iconlayer/svg";
import { Resvg } from "@resvg/resvg-js";
import { renderToStaticMarkup } from "react-dom/server";
import satori from "satori";
import { afterEach, describe, expect, test, vi } from "vitest";
import * as icons from "../support/icons.js";

const SIZE = 48;
const rasterise = (svg) =>
  new Resvg(svg, { background: "white", font: { loadSystemFonts: false } }).render().asPng();

async function picture(icon, style) {
  const page = <div style={{ display: "flex", ...style }}>{icon}</div>;
  return rasterise(await satori(page, { width: SIZE, height: SIZE, fonts: [] }));
}

/** Pixels in which satori's picture differs from the same icon as an SVG file. */
async function differences(element, source, options, style) {
  const file = rasterise(toSvg(defineIcon(source), { size: SIZE, ...options }));
  const blank = rasterise(toSvg(defineIcon(<g />), { size: SIZE }));
  expect(countDifferentPixels(file, blank)).toBeGreaterThan(0);
  return countDifferentPixels(await picture(element, style), file, 8);
}

const logged = vi.spyOn(console, "error");
afterEach(() => expect(logged).not.toHaveBeenCalled());

const Shaded = () => (
  <svg viewBox="0 0 4 4">
    <linearGradient id="a">
      <stop stopColor="red" />
      <stop offset="1" stopColor="blue" />
    </linearGradient>
    <rect width="4" height="3" fill="url(#a)" />
  </svg>
);

describe.each(Object.entries({ ...icons, Shaded }))("%s", (_name, source) => {
  test.each(Object.keys(iconWeights))("draws in the %s variant", async (variant) => {
    const options = { variant, color: "crimson" };
    const icon = <Icon icon={source} size={SIZE} {...options} />;
    expect(await differences(icon, source, options)).toBe(0);
  });
});

test.each([
  { variant: "featured", secondaryColor: "teal", secondaryOpacity: 0.6 },
  { mirrored: true, rotate: 90 },
  { strokeWidth: 1, label: "A & B", title: "<Back>" },
])("draws with %j", async (options) => {
  const icon = <Icon icon={icons.LucideArrow} size={SIZE} {...options} />;
  expect(await differences(icon, icons.LucideArrow, options)).toBe(0);
});

test.each([
  ["the text's size and colour", {}],
  ["a size in rem", { size: "3rem" }],
  ["the resting variant of states", { states: { selected: "active" } }],
])("takes %s", async (_name, props) => {
  const icon = <Icon icon={icons.PhosphorHeart} {...props} />;
  const style = { fontSize: SIZE, color: "teal" };
  expect(await differences(icon, icons.PhosphorHeart, { color: "teal" }, style)).toBe(0);
});

test("a system's Icon draws with its tokens, also after React has rendered it", async () => {
  const system = createIconSystem({
    icons: { like: icons.HeroHeart },
    colors: { brand: "teal" },
    defaults: { size: SIZE, color: "brand" },
  });
  const icon = <system.Icon name="like" />;
  expect(renderToStaticMarkup(icon)).toContain('color="teal"');
  expect(await differences(icon, icons.HeroHeart, { color: "teal" })).toBe(0);
});
