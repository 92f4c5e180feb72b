import { useId } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { LucideHeart, PhosphorHeart, TablerBell, TablerBellFilled } from "../../support/icons.js";
import { css, render, watchConsole } from "../../support/render.js";
import { defineIcon, Icon } from "../../../src/entries/index.js";

const html = (icon, props) => renderToStaticMarkup(<Icon icon={icon} {...props} />);

test("a glyph survives JSON and draws as its component does", () => {
  const glyph = defineIcon(PhosphorHeart, { directional: false });
  expect(JSON.parse(JSON.stringify(glyph))).toStrictEqual(glyph);
  expect(html(glyph, { variant: "featured" })).toBe(html(PhosphorHeart, { variant: "featured" }));
});

test("takes one component for each weight", () => {
  const Bell = defineIcon({ regular: TablerBell, fill: TablerBellFilled, duotone: PhosphorHeart });
  expect(html(Bell)).toBe(html(TablerBell));
  expect(html(Bell, { variant: "active" })).toBe(html(TablerBellFilled));
  expect(html(Bell, { variant: "featured" })).toBe(html(PhosphorHeart, { variant: "featured" }));
});

test("takes JSX shapes, which follow the colour", () => {
  const Dot = defineIcon(
    {
      regular: <circle r="4" />,
      duotone: (
        <>
          <rect opacity={0.3} />
          <circle />
        </>
      ),
    },
    { viewBox: "0 0 8 8" },
  );
  const { svg } = render(<Icon icon={Dot} variant="featured" color="blue" secondaryColor="red" />);
  expect(svg().getAttribute("viewBox")).toBe("0 0 8 8");
  expect([...svg().children].map((shape) => [css(shape).fill, css(shape).opacity])).toEqual([
    ["rgb(255, 0, 0)", "0.3"],
    ["rgb(0, 0, 255)", "1"],
  ]);
});

test("options leave the source's other uses alone", () => {
  const Plain = defineIcon(LucideHeart, { derive: false });
  expect(html(Plain, { variant: "emphasis" })).toBe(html(LucideHeart));
  expect(html(LucideHeart, { variant: "emphasis" })).not.toBe(html(LucideHeart));
});

test("a component with hooks can be one of the weights", () => {
  const Hooked = (props) => (
    <svg {...props}>
      <g id={useId()} />
    </svg>
  );
  const { svg } = render(
    <Icon icon={defineIcon({ regular: LucideHeart, fill: Hooked })} variant="active" />,
  );
  expect(svg().firstChild.tagName).toBe("g");
});

test("a team's adapter comes before the built-in ones", () => {
  const Base = () => null;
  const Acme = () => <Base outline="M0 0" solid="M1 1" />;
  const svg = (d) => (
    <svg viewBox="0 0 2 2">
      <path d={d} />
    </svg>
  );
  const acme = ({ props }) =>
    props.outline && { regular: svg(props.outline), fill: svg(props.solid) };
  expect(html(defineIcon(Acme, { adapters: [acme] }), { variant: "active" })).toContain('d="M1 1"');
  expect(html(defineIcon(LucideHeart, { adapters: [acme] }))).toBe(html(LucideHeart));
});

test("names the cause of a mistake", () => {
  expect(() => defineIcon({ solid: LucideHeart })).toThrow('"solid" is not a weight');
  expect(() => defineIcon(<LucideHeart />)).toThrow("not defineIcon(<Heart />)");
});

test("an import that has gone missing warns, and the other weights remain", () => {
  const messages = watchConsole();
  expect(html(defineIcon({ regular: LucideHeart, fill: undefined }))).toBe(html(LucideHeart));
  expect(messages).toEqual([expect.stringContaining('"fill" is undefined')]);
});
