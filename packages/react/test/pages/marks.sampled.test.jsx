import { defineIcon, Icon, IconProvider } from "@iconlayer/react";
import { Icon as StaticIcon } from "@iconlayer/react/static";
import { countDifferentPixels, readPng } from "@iconlayer/test-kit";
import { ENGINES } from "@iconlayer/test-kit/engines";
import { useId } from "react";
import { beforeAll, describe, expect, test } from "vitest";
import * as icons from "../support/icons.js";
import { SHEET, useSite } from "./support.js";

const glyphOf = (root, ...shapes) => ({
  iconlayer: 1,
  weights: { regular: ["svg", root, ...shapes] },
});
const SOLID = { fill: "currentColor" };
const Square = defineIcon(<rect width={24} height={24} />);
/** Its left half alone, to show a flip. */
const Half = defineIcon(<rect width={12} height={24} />);

/** Each fills its box, so that whatever is not ink has been cut out. */
const FILLED = {
  "own shapes": Square,
  "a viewBox off the origin": glyphOf({ ...SOLID, viewBox: "0 -960 960 960" }, [
    "rect",
    { y: -960, width: 960, height: 960 },
  ]),
  strokes: glyphOf({ viewBox: "0 0 24 24", fill: "none", stroke: "currentColor", strokeWidth: 2 }, [
    "path",
    { d: "M0 12H24", strokeWidth: 24 },
  ]),
  "a sprite": glyphOf({ ...SOLID, viewBox: "0 0 24 24" }, ["use", { href: "sprite.svg#square" }]),
  "a component": function Hooked(props) {
    return (
      <svg viewBox="0 0 1 1" {...SOLID} {...props} data-id={useId()}>
        <rect width={1} height={1} />
      </svg>
    );
  },
};
const SPRITE =
  '<svg xmlns="http://www.w3.org/2000/svg"><rect id="square" width="24" height="24"/></svg>';
const PAGE =
  "p { display: flex; margin: 0; color: #000; background: #0f0 } .red { stroke: red; stroke-width: 1 }";
const COLORS = { "000000": "ink", "00ff00": "clear", ff0000: "red" };

/** Points on a grid of 24. */
const AT = {
  body: [4, 20],
  line: [12, 12],
  above: [13.2, 10.7],
  below: [10.7, 13.2],
  dot: [19.5, 4.5],
  ring: [19.5, 9],
  otherDot: [4.5, 4.5],
};

describe.each(ENGINES)("in %s", (engine) => {
  const site = useSite(engine);
  const show = (tree, options) =>
    site.show(tree, { sheets: [SHEET, PAGE], more: { "sprite.svg": SPRITE }, ...options });

  /** Draws at 96 pixels, and says what is painted at each point. */
  async function look(icon, points, options) {
    await show(
      <p>
        <IconProvider size={96} colors={{ danger: "red" }}>
          {icon}
        </IconProvider>
      </p>,
      options,
    );
    const { data, width } = readPng(await site.page.screenshot("svg"));
    return points.map(([x, y]) => {
      const at = (Math.round(y * 4) * width + Math.round(x * 4)) * 4;
      const hex = data.toString("hex", at, at + 3);
      return COLORS[hex] ?? hex;
    });
  }

  test.each(Object.keys(FILLED))("the background shows through the gaps in %s", async (name) => {
    const icon = <Icon icon={FILLED[name]} slashed badge badgeColor="danger" />;
    const points = [AT.body, AT.line, AT.above, AT.below, AT.dot, AT.ring];
    expect(await look(icon, points)).toEqual(["ink", "ink", "clear", "clear", "red", "clear"]);
  });

  test.each([
    ["without styles.css", Icon, { sheets: [PAGE] }],
    ["in /static, under a strict CSP", StaticIcon, { csp: "default-src 'self'" }],
  ])("marks are cut out %s", async (_name, AnyIcon, options) => {
    const icon = <AnyIcon icon={Square} size={96} slashed badge />;
    expect(await look(icon, [AT.line, AT.above, AT.dot, AT.ring], options)).toEqual([
      "ink",
      "clear",
      "ink",
      "clear",
    ]);
  });

  const marked = (props) => <Icon icon={Half} badge badgeColor="red" slashed {...props} />;
  const LEFT_TO_RIGHT = ["red", "ink"];
  test.each([
    ["a mirrored icon", marked({ mirrored: true }), LEFT_TO_RIGHT, "clear"],
    ["a rotated icon", marked({ rotate: 180 }), LEFT_TO_RIGHT, "clear"],
    ["the page's direction", <b dir="rtl">{marked()}</b>, ["clear", "red"], "ink"],
    ["a provider's", <IconProvider dir="rtl">{marked()}</IconProvider>, ["clear", "red"], "ink"],
    [
      "a directional icon",
      <b dir="rtl">{marked({ directional: true })}</b>,
      ["ink", "red"],
      "clear",
    ],
    [
      "a provider that overrules the page",
      <b dir="rtl">
        <IconProvider dir="ltr">{marked()}</IconProvider>
      </b>,
      LEFT_TO_RIGHT,
      "ink",
    ],
  ])(
    "the badge follows the text and the slash stays, with %s",
    async (_name, tree, corners, body) => {
      const points = [AT.dot, AT.otherDot, [2, 16], [18, 18], [19.2, 16.7]];
      expect(await look(tree, points)).toEqual([...corners, body, "ink", "clear"]);
    },
  );

  test("a badge's icon has its own paints, and is never mirrored", async () => {
    const props = { icon: FILLED.strokes, badge: Half, badgeColor: "red", mirrored: true };
    expect(
      await look(<Icon {...props} />, [
        [16, 6],
        [20, 6],
      ]),
    ).toEqual(["red", "clear"]);
    expect(
      await look(
        <b dir="rtl">
          <Icon {...props} />
        </b>,
        [
          [4, 6],
          [8, 6],
        ],
      ),
    ).toEqual(["red", "clear"]);
  });

  describe("a slash has the weight of the icon's strokes", () => {
    const CASES = [
      ["LucideHeart", {}, 2],
      ["LucideHeart", { variant: "emphasis" }, 3],
      ["LucideHeart", { variant: "active" }, 2],
      ["LucideHeart", { strokeWidth: 1 }, 1],
      ["LucideHeart", { className: "red" }, 1],
      ["LucideHeart", { nonScalingStroke: true }, 0.5],
      ["HeroHeart", {}, 1.5],
      ["PhosphorHeart", {}, 1.5],
      ["PhosphorHeart", { weight: "thin" }, 0.75],
      ["PhosphorHeart", { variant: "emphasis", strokeWidth: 1 }, 2.25],
      ["TablerBellFilled", {}, 2],
    ];
    let picture;
    beforeAll(async () => {
      const drawn = CASES.map(([name, props], at) => (
        <Icon key={at} icon={icons[name]} size={96} slashed {...props} />
      ));
      await show(<p>{drawn}</p>);
      picture = readPng(await site.page.screenshot("p"));
    });

    test.each(CASES.map((row, at) => [...row, at]))(
      "%s with %j: %d",
      (_name, _props, width, at) => {
        // Across the band that is cut out, the green that is missing is the line.
        let covered = 0;
        for (let x = 36; x < 61; x++)
          covered += 1 - picture.data[(48 * picture.width + at * 96 + x) * 4 + 1] / 255;
        expect(Math.abs(covered / 4 / Math.SQRT2 - width)).toBeLessThan(0.15);
      },
    );
  });

  test("marks look in a state as they do with that variant", async () => {
    const twins = defineIcon({ regular: icons.TablerBell, fill: icons.TablerBellFilled });
    const row = (id, choose) => (
      <p id={id} data-active>
        {[icons.LucideHeart, icons.PhosphorHeart, twins].flatMap((icon, at) =>
          ["active", "emphasis", "inactive"].map((variant) => (
            <Icon
              key={variant + at}
              icon={icon}
              size={48}
              slashed
              badge={icons.LucideArrow}
              {...choose(variant)}
            />
          )),
        )}
      </p>
    );
    await show(
      <>
        {row("state", (selected) => ({ states: { selected } }))}
        {row("variant", (variant) => ({ variant }))}
      </>,
    );
    const [state, variant] = [
      await site.page.screenshot("#state"),
      await site.page.screenshot("#variant"),
    ];
    // WebKit smooths a few pixels differently inside a group.
    expect(countDifferentPixels(state, variant, 80)).toBe(0);
  });
});
