import { cloneElement, useId } from "react";
import { describe, expect, test } from "vitest";
import { hydrate, render, watchConsole } from "../../support/render.js";
import { defineIcon, Icon, IconProvider } from "../../../src/entries/index.js";

const corner = (x, y) => (
  <svg viewBox={`${x} ${y} 24 24`}>
    <rect x={x} y={y} width={8} height={4} />
  </svg>
);
const Corner = defineIcon(corner(0, 0));
const Back = defineIcon(Corner, { directional: true });

const AS_DRAWN = [0, 0, 8, 4];
const FLIPPED = [16, 0, 8, 4];

/** Where a shape is on screen, within the box that the icon takes up. */
function place(svg, selector = "rect") {
  const { x, y, width, height } = svg.querySelector(selector).getBoundingClientRect();
  const box = svg.getBoundingClientRect();
  return [x - box.x, y - box.y, width, height].map((length) => Math.round(length) + 0);
}

const places = (tree) =>
  render(<IconProvider size={24}>{tree}</IconProvider>)
    .all()
    .map((svg) => place(svg));

test("flips directional icons under rtl, and back under ltr or mirrored", () => {
  expect(
    places(
      <IconProvider dir="rtl">
        <Icon icon={Back} />
        <Icon icon={Corner} />
        <Icon icon={Back} mirrored />
        <IconProvider dir="ltr">
          <Icon icon={Back} />
        </IconProvider>
      </IconProvider>,
    ),
  ).toEqual([FLIPPED, AS_DRAWN, AS_DRAWN, AS_DRAWN]);
});

test("the directional prop overrules the glyph either way, and is no attribute", () => {
  const messages = watchConsole();
  expect(
    places(
      <IconProvider dir="rtl">
        <Icon icon={Corner} directional />
        <Icon icon={Back} directional={false} />
        <Icon icon={Corner} directional dir="ltr" />
      </IconProvider>,
    ),
  ).toEqual([FLIPPED, AS_DRAWN, AS_DRAWN]);
  expect(messages).toEqual([]);
});

function WithHook(props) {
  useId();
  return cloneElement(corner(0, 0), props);
}

describe.each([
  ["a glyph", Corner],
  ["a viewBox away from the origin", defineIcon(corner(-30, -960))],
  ["a component", WithHook],
])("%s", (_name, icon) => {
  test.each([
    [{ mirrored: true }, FLIPPED],
    [{ rotate: 0 }, AS_DRAWN],
    [{ rotate: 90 }, [20, 0, 4, 8]],
    [{ mirrored: true, rotate: 90 }, [20, 16, 4, 8]],
  ])("with %j", (props, expected) => {
    expect(places(<Icon icon={icon} {...props} />)).toEqual([expected]);
  });
});

test("children turn with the icon, and the title stays the <svg>'s own", () => {
  const messages = watchConsole();
  const { svg, errors } = hydrate(
    <Icon icon={Back} size={24} mirrored title="Back">
      <circle cx={2} cy={2} r={2} />
    </Icon>,
  );
  expect(place(svg(), "circle")).toEqual([20, 0, 4, 4]);
  expect(svg().firstChild.tagName).toBe("title");
  expect([...messages, ...errors]).toEqual([]);
});

test("corners that a rotation moves out of the box are not cut off", () => {
  const { all } = render(
    <>
      <Icon icon={Corner} rotate={45} />
      <Icon icon={Corner} rotate={90} />
    </>,
  );
  expect(all().map((svg) => getComputedStyle(svg).overflow)).toEqual(["visible", "hidden"]);
});
