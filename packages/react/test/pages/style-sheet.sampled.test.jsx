import { defineIcon, Icon, IconProvider } from "@iconlayer/react";
import { Icon as StaticIcon } from "@iconlayer/react/static";
import { countDifferentPixels } from "@iconlayer/test-kit";
import { ENGINES } from "@iconlayer/test-kit/engines";
import { useId } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, test } from "vitest";
import { AS_DRAWN, Corner, FLIPPED, SHEET, useSite } from "./support.js";

const Back = defineIcon(Corner, { directional: true });
const back = (props) => <Icon icon={Back} size={24} {...props} />;
const rtl = (child) => <div dir="rtl">{child}</div>;

const Shifted = defineIcon(<rect className="shape" x={-30} y={-960} width={8} height={4} />, {
  viewBox: "-30 -960 24 24",
});

function WithHook(props) {
  useId();
  return (
    <svg viewBox="0 0 24 24" {...props}>
      <rect className="shape" width={8} height={4} />
    </svg>
  );
}

const shaded = (color) => () => (
  <svg viewBox="0 0 1 1">
    <linearGradient id="a">
      <stop stopColor={color} />
    </linearGradient>
    <rect width={1} height={1} fill="url(#a)" />
  </svg>
);

describe.each(ENGINES)("in %s", (engine) => {
  const site = useSite(engine);

  test("an icon does not shrink in a flex row", async () => {
    const row = (
      <p style={{ display: "flex", width: 50 }}>
        {back()}
        {"W".repeat(40)}
      </p>
    );
    await site.show(row, { sheets: [] });
    expect(await site.computed("svg", "width")).not.toBe("24px");
    await site.show(row);
    expect(await site.computed("svg", "width")).toBe("24px");
  });

  test("an icon sits on the text, and even an earlier type selector overrides that", async () => {
    await site.show(back());
    expect(await site.computed("svg", "verticalAlign")).toBe("-2px");
    await site.show(back(), { sheets: ["svg{vertical-align:top}", SHEET] });
    expect(await site.computed("svg", "verticalAlign")).toBe("top");
  });

  test.each([{ hidden: true }, { display: "none" }])("%j hides an icon", async (props) => {
    await site.show(back(props));
    expect(await site.computed("svg", "display")).toBe("none");
  });

  test.each([
    ["the page's rtl", rtl(back()), FLIPPED],
    ["ltr inside rtl", rtl(<div dir="ltr">{back()}</div>), AS_DRAWN],
    ["rtl and mirrored", rtl(back({ mirrored: true })), AS_DRAWN],
    ["mirrored alone", back({ mirrored: true }), FLIPPED],
    ["rtl, then a rotation", rtl(back({ rotate: 90 })), [20, 16, 4, 8]],
    [
      "rtl on the page and the provider",
      rtl(<IconProvider dir="rtl">{back()}</IconProvider>),
      FLIPPED,
    ],
    [
      "a provider's ltr on an rtl page",
      rtl(<IconProvider dir="ltr">{back()}</IconProvider>),
      AS_DRAWN,
    ],
    ["an icon that is not directional", rtl(back({ directional: false })), AS_DRAWN],
    ["the directional prop", rtl(back({ icon: Corner, directional: true })), FLIPPED],
    ["a viewBox away from the origin", rtl(back({ icon: Shifted, directional: true })), FLIPPED],
    ["a component", rtl(back({ icon: WithHook, directional: true })), FLIPPED],
    [
      "a mirrored component",
      rtl(back({ icon: WithHook, directional: true, mirrored: true })),
      AS_DRAWN,
    ],
  ])("flipping under %s", async (_name, tree, expected) => {
    await site.show(tree);
    expect(await site.place("svg")).toEqual(expected);
  });

  test("a change of `rotate` follows the icon's transition", async () => {
    await site.show(back({ rotate: 0, style: { transition: "all 9s" } }));
    expect(await site.computed("svg > g", "transitionDuration")).toBe("9s");
  });

  describe("server HTML under style-src 'self'", () => {
    const csp = "style-src 'self'";

    test.each([
      ["1.5rem", "24px"],
      ["var(--size)", "16px"],
      ["calc(1em + 4px)", "16px"],
    ])("a size of %s stays icon-sized", async (size, width) => {
      await site.show(back({ size }), { csp, sheets: [] });
      expect(await site.computed("svg", "width")).toBe(width);
      expect(await site.computed("svg", "height")).toBe(width);
    });

    test.each([
      ["a provider's flip", <IconProvider dir="rtl">{back()}</IconProvider>, [], FLIPPED],
      ["a rotation", back({ rotate: 90 }), [], [20, 0, 4, 8]],
      ["the page's flip", rtl(back()), [SHEET], FLIPPED],
      ["a component's flip", back({ icon: WithHook, mirrored: true }), [SHEET], FLIPPED],
    ])("keeps %s", async (_name, tree, sheets, expected) => {
      await site.show(tree, { csp, sheets });
      expect(await site.place("svg")).toEqual(expected);
    });
  });

  describe.each([
    ["Icon", Icon],
    ["the static Icon", StaticIcon],
  ])("gradients of %s", (_name, Drawn) => {
    const [Red, Blue] = [shaded("red"), shaded("blue")];

    test("hiding one copy leaves the other drawn", async () => {
      const shot = async (tree) => (await site.show(tree), site.page.screenshot());
      const afterHidden = (element) =>
        shot(
          <>
            <div hidden>{element}</div>
            {element}
          </>,
        );
      const icon = <Drawn icon={Red} size={24} />;
      expect(countDifferentPixels(await afterHidden(icon), await shot(icon))).toBe(0);
      // WebKit paints with a hidden gradient, so it has no such fault to compare with.
      if (engine === "webkit") return;
      const [shared, alone] = [await afterHidden(<Red />), await shot(<Red />)];
      expect(countDifferentPixels(shared, alone)).toBeGreaterThan(0);
    });

    test("icons from separate renders keep their own", async () => {
      const Current = shaded("currentColor");
      const icons = [
        <Drawn id="red" icon={Red} />,
        <Drawn id="blue" icon={Blue} />,
        <Drawn id="black" icon={Current} color="black" />,
        <Drawn id="lime" icon={Current} color="lime" />,
      ];
      await site.show(icons.map((icon) => renderToStaticMarkup(icon)).join(""));
      expect(await site.pixel("#blue", 8, 8)).toEqual([0, 0, 255]);
      expect(await site.pixel("#lime", 8, 8)).toEqual([0, 255, 0]);
    });
  });
});
