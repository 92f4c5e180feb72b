import { describe, expect, test } from "vitest";
import * as icons from "../../support/icons.js";
import { css, render } from "../../support/render.js";
import { defineIcon, Icon } from "../../../src/entries/index.js";

const { PhosphorHeart, LucideHeart, SolidHeart } = icons;
const RED = "rgb(255, 0, 0)";

describe("stroke", () => {
  const PerShape = defineIcon(
    <path d="M2 2h20" fill="none" stroke="currentColor" strokeWidth={3} />,
  );

  test.each([[LucideHeart], [icons.TablerBell], [icons.HeroHeart], [PerShape]])(
    "an explicit width wins (%#)",
    (icon) => {
      const { svg } = render(<Icon icon={icon} weight="bold" strokeWidth={1.25} />);
      expect(css(svg().lastElementChild).strokeWidth).toBe("1.25px");
    },
  );

  test("a width does not outline a solid icon", () => {
    expect(
      css(render(<Icon icon={SolidHeart} strokeWidth={2} />).svg().firstChild).strokeWidth,
    ).toBe("0px");
  });

  test("instances with different strokes do not affect each other", () => {
    const { all } = render(
      <>
        <Icon icon={PerShape} nonScalingStroke strokeWidth={1} />
        <Icon icon={PerShape} />
      </>,
    );
    const seen = all().map(({ firstChild }) => [
      css(firstChild).vectorEffect,
      css(firstChild).strokeWidth,
    ]);
    expect(seen).toEqual([
      ["non-scaling-stroke", "1px"],
      ["none", "3px"],
    ]);
  });
});

describe("the duotone layer", () => {
  const layer = (props, style) => {
    const { svg } = render(
      <p style={style}>
        <Icon icon={PhosphorHeart} variant="featured" color="blue" {...props} />
      </p>,
    );
    expect(css(svg().lastChild).fill).toBe("rgb(0, 0, 255)");
    return [css(svg().firstChild).fill, css(svg().firstChild).opacity];
  };
  const variables = { "--icon-secondary-color": "lime", "--icon-secondary-opacity": 0.7 };

  test("is the icon's colour at 20%", () => expect(layer()).toEqual(["rgb(0, 0, 255)", "0.2"]));
  test("follows the CSS variables", () =>
    expect(layer({}, variables)).toEqual(["rgb(0, 255, 0)", "0.7"]));
  test("follows the props first", () =>
    expect(layer({ secondaryColor: "red", secondaryOpacity: 0 }, variables)).toEqual([RED, "0"]));
});
