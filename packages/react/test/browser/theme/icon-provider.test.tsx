import { Profiler } from "react";
import { expect, test, vi } from "vitest";
import { LucideHeart, PhosphorHeart } from "../../support/icons.js";
import { box, css, render } from "../../support/render.js";
import { defineIcon, Icon, IconProvider, useIconTheme } from "../../../src/entries/index.js";

function nest(outer, inner, children) {
  return render(
    <IconProvider {...outer}>
      <IconProvider {...inner}>{children}</IconProvider>
    </IconProvider>,
  );
}
const icon = (outer, inner, props) =>
  nest(outer, inner, <Icon icon={LucideHeart} {...props} />).svg();

function theme(outer, inner) {
  const seen = vi.fn(() => null);
  const Probe = () => seen(useIconTheme());
  nest(outer, inner, <Probe />);
  return seen.mock.lastCall[0];
}

test("a nested provider keeps what it does not set", () => {
  const svg = icon(
    { size: 30, color: "blue", className: "a" },
    { color: "red", size: undefined, className: "b" },
    { className: "c" },
  );
  expect([box(svg), css(svg).stroke, svg.getAttribute("class")]).toEqual([
    [30, 30],
    "rgb(255, 0, 0)",
    "a b c",
  ]);
});

test("reset ignores the providers above", () => {
  expect(theme({ size: 30, color: "red" }, { reset: true, color: "blue" })).toMatchObject({
    size: "1em",
    color: "blue",
  });
});

test("a nearer setting beats a farther style or attribute, and on one level style wins", () => {
  const style = { color: "blue", width: 50, height: 50 };
  const seen = (svg) => [css(svg).color, ...box(svg)];
  expect(seen(icon({ style }, {}, { color: "red", size: 10 }))).toEqual(["rgb(255, 0, 0)", 10, 10]);
  expect(seen(icon({ attr: style }, { color: "red", size: 10 }))).toEqual([
    "rgb(255, 0, 0)",
    10,
    10,
  ]);
  expect(seen(icon({}, { style, color: "red", size: "1rem" }))).toEqual(["rgb(0, 0, 255)", 50, 50]);
});

test("tokens are looked up last, in the merged maps", () => {
  const outer = { size: "md", color: "danger", variant: "active", colors: { danger: "red" } };
  const inner = { sizes: { md: 7 }, variants: { active: "bold" } };
  expect(theme(outer, inner)).toMatchObject({
    size: 7,
    color: "red",
    variant: "active",
    weight: "bold",
  });
  expect(box(icon(outer, inner))).toEqual([7, 7]);
});

test("with no provider the theme is the library's", () => {
  expect(theme()).toMatchObject({
    size: "1em",
    color: "currentColor",
    variant: "default",
    weight: "regular",
    mirrored: false,
  });
});

test("attr merges by key, and the theme reports it", () => {
  const [outer, inner] = [{ attr: { opacity: 0.5, "data-a": "1" } }, { attr: { "data-a": "2" } }];
  expect(theme(outer, inner).attr).toEqual({ opacity: 0.5, "data-a": "2" });
  expect(icon(outer, inner).dataset.a).toBe("2");
});

test("a provider's icons give the plain Icon its names", () => {
  const { svg } = nest(
    { icons: { like: LucideHeart } },
    { icons: { like: PhosphorHeart } },
    <Icon name="like" />,
  );
  expect(svg().getAttribute("viewBox")).toBe("0 0 256 256");
});

test("equal inline objects do not render the icons again, and a change does", () => {
  const Counted = vi.fn(() => useIconTheme() && null);
  const onRender = vi.fn();
  const children = (
    <>
      <Counted />
      <Profiler id="icon" onRender={onRender}>
        <Icon icon={LucideHeart} />
      </Profiler>
    </>
  );
  const page = (opacity) => (
    <IconProvider
      style={{ opacity }}
      attr={{ "data-a": "1" }}
      sizes={{ md: 1 }}
      icons={{ a: LucideHeart, b: defineIcon(<circle />) }}
    >
      <IconProvider colors={{ a: "red" }} variants={{ active: "bold" }}>
        {children}
      </IconProvider>
    </IconProvider>
  );
  const { rerender, svg } = render(page(1));
  rerender(page(1));
  expect([Counted.mock.calls.length, onRender.mock.calls.length]).toEqual([1, 1]);
  rerender(page(0.5));
  expect([Counted.mock.calls.length, css(svg()).opacity]).toEqual([2, "0.5"]);
  rerender(page(undefined));
  expect(css(svg()).opacity).toBe("1");
});
