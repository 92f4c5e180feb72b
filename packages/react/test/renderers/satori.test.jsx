import { createIconSystem, defineIcon, Icon, iconWeights } from "@iconlayer/react/static";
import { countDifferentPixels, readPng } from "@iconlayer/test-kit";
import { toSvg } from "@iconlayer/svg";
import { Resvg } from "@resvg/resvg-js";
import { ImageResponse } from "next/og.js";
import { renderToStaticMarkup } from "react-dom/server";
import satori from "satori";
import { afterEach, describe, expect, test, vi } from "vitest";
import * as icons from "../support/icons.js";

const SIZE = 48;
const rasterise = (svg) =>
  new Resvg(svg, { background: "white", font: { loadSystemFonts: false } }).render().asPng();

const FRAME = { width: SIZE, height: SIZE };

// Next.js bundles an older satori, which knows less CSS.
const RENDERERS = {
  satori: async (page) => rasterise(await satori(page, { ...FRAME, fonts: [] })),
  "next/og": async (page) => Buffer.from(await new ImageResponse(page, FRAME).arrayBuffer()),
};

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

describe.each(Object.entries(RENDERERS))("%s", (_name, render) => {
  /** Pixels in which the picture differs from the same icon as an SVG file. */
  async function differences(icon, source, options, style) {
    const file = rasterise(toSvg(defineIcon(source), { size: SIZE, ...options }));
    const blank = rasterise(toSvg(defineIcon(<g />), { size: SIZE }));
    expect(countDifferentPixels(file, blank)).toBeGreaterThan(0);
    const page = (
      <div style={{ display: "flex", background: "white", ...FRAME, ...style }}>{icon}</div>
    );
    // Two rasterisers smooth edges differently.
    return countDifferentPixels(await render(page), file, 64);
  }

  describe.each(Object.entries({ ...icons, Shaded }))("%s", (_name, source) => {
    test.each(Object.keys(iconWeights))("draws in the %s variant", async (variant) => {
      const options = { variant, color: "crimson" };
      const icon = <Icon icon={source} size={SIZE} {...options} />;
      expect(await differences(icon, source, options)).toBe(0);
    });
  });

  test("cuts a badge and a slash out of the drawing, and does not spin", async () => {
    const square = defineIcon(<rect width={24} height={24} />);
    const page = (
      <div style={{ display: "flex", background: "white", ...FRAME }}>
        <Icon icon={square} size={SIZE} badge badgeColor="red" slashed spin />
      </div>
    );
    const { data } = readPng(await render(page));
    const colorAt = ([x, y]) => data.subarray((y * SIZE + x) * 4).toString("hex", 0, 3);
    const points = { shape: [8, 40], line: [24, 24], gap: [26, 22], dot: [39, 9], ring: [39, 18] };
    expect(Object.values(points).map(colorAt)).toEqual([
      "000000",
      "000000",
      "ffffff",
      "ff0000",
      "ffffff",
    ]);
  });

  test.each([
    { mirrored: true, rotate: 90 },
    { strokeWidth: 1, label: "A & B", title: "<Back>" },
  ])("draws with %j", async (options) => {
    for (const source of [icons.LucideArrow, icons.PhosphorHeart]) {
      const icon = <Icon icon={source} size={SIZE} {...options} />;
      expect(await differences(icon, source, options)).toBe(0);
    }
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

  test.each([[icons.LucideHeart], [icons.PhosphorHeart]])(
    "paints a secondary layer (%#)",
    async (source) => {
      const layer = { variant: "featured", secondaryColor: "lime", secondaryOpacity: 1 };
      const { data } = readPng(
        await render(<Icon icon={source} size={SIZE} color="red" {...layer} />),
      );
      const centre = ((SIZE / 2) * SIZE + SIZE / 2) * 4;
      expect([...data.subarray(centre, centre + 3)]).toEqual([0, 255, 0]);
    },
  );

  test("flips an icon that is rendered as a component", async () => {
    const Clickable = (props) => (
      <svg viewBox="0 0 4 4" {...props}>
        <rect width="1" height="2" onClick={() => {}} />
      </svg>
    );
    const bar = {
      regular: (
        <svg viewBox="0 0 4 4">
          <rect width="1" height="2" />
        </svg>
      ),
    };
    expect(
      await differences(<Icon icon={Clickable} size={SIZE} mirrored />, bar, { mirrored: true }),
    ).toBe(0);
  });
});
