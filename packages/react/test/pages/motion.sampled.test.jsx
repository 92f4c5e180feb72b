import { Icon } from "@iconlayer/react";
import { countDifferentPixels } from "@iconlayer/test-kit";
import { ENGINES } from "@iconlayer/test-kit/engines";
import { describe, expect, test } from "vitest";
import { LucideHeart } from "../support/icons.js";
import { AS_DRAWN, Corner, SHEET, useSite } from "./support.js";

const PAGE = `
  div { display: flex; width: fit-content; color: #000 }
  .moved { transform: translate(5px, 7px); scale: 1 }
  .slow { --icon-transition: 1000s }
`;
const OFF_ORIGIN = {
  iconlayer: 1,
  weights: {
    regular: [
      "svg",
      { viewBox: "0 -48 48 48" },
      ["rect", { className: "shape", y: -48, width: 16, height: 8 }],
    ],
  },
};

const spinning = (props) => (
  <div>
    <Icon icon={Corner} size={24} spin {...props} />
  </div>
);

const heart = (id, props) => (
  <div id={id} className={props.states && "slow"}>
    <Icon icon={LucideHeart} size={48} {...props} />
  </div>
);
const HEARTS = (
  <>
    {heart("fading", { states: { selected: "active" } })}
    {heart("resting", {})}
    {heart("active", { variant: "active" })}
  </>
);

/** Runs in the page: holds every animation at a share of its way, and counts them. */
function holdAt(share) {
  const animations = document.getAnimations();
  for (const animation of animations) {
    const { delay, duration } = animation.effect.getTiming();
    animation.pause();
    animation.currentTime = (delay + duration) * share;
  }
  return animations.length;
}
const toggle = () => void document.querySelector("#fading").toggleAttribute("data-selected");

describe.each(ENGINES)("in %s", (engine) => {
  const site = useSite(engine);
  const show = (tree, options) => site.show(tree, { sheets: [SHEET, PAGE], ...options });
  const QUARTER_TURNED = [20, 0, 4, 8];

  test.each([
    ["an icon", {}, QUARTER_TURNED],
    ["one without styles.css", {}, QUARTER_TURNED, { sheets: [PAGE] }],
    ["one under a strict CSP", {}, QUARTER_TURNED, { csp: "default-src 'self'" }],
    ["a larger one", { size: 48 }, [40, 0, 8, 16]],
    ["a viewBox off the origin", { icon: OFF_ORIGIN }, QUARTER_TURNED],
    ["a mirrored one, still clockwise", { mirrored: true }, [20, 16, 4, 8]],
    ["a rotated one", { rotate: 90 }, [16, 20, 8, 4]],
    ["one with the user's transform", { className: "moved" }, [25, 7, 4, 8]],
  ])("spin turns %s about its centre", async (_name, props, place, options) => {
    await show(spinning(props), options);
    expect(await site.page.evaluate(holdAt, 0.25)).toBe(1);
    expect(await site.place("div")).toEqual(place);
  });

  test("a rule of the user's sets the pace", async () => {
    await show(spinning(), { sheets: [SHEET, "[data-iconlayer-spin] { animation-duration: 3s }"] });
    expect(await site.computed("[data-iconlayer-spin]", "animationDuration")).toBe("3s");
  });

  test("a badge stays in its corner while the icon spins", async () => {
    await show(spinning({ badge: true, badgeColor: "red" }));
    await site.page.evaluate(holdAt, 0.25);
    expect(await site.pixel("svg", 19, 4)).toEqual([255, 0, 0]);
  });

  test("states fade in both directions, from one static icon to the other", async () => {
    const differences = async (id) =>
      countDifferentPixels(
        await site.page.screenshot("#fading"),
        await site.page.screenshot(id),
        48,
      );
    await show(HEARTS);
    expect(await site.page.evaluate(holdAt, 0)).toBe(0);

    for (const [from, to] of [
      ["#resting", "#active"],
      ["#active", "#resting"],
    ]) {
      await site.page.evaluate(toggle);
      await site.page.evaluate(holdAt, 0);
      expect(await differences(from)).toBe(0);
      await site.page.evaluate(holdAt, 0.3);
      const [grey] = await site.pixel("#fading", 24, 24);
      expect(Math.abs(grey - 128)).toBeLessThan(40);
      await site.page.evaluate(() =>
        document.getAnimations().forEach((animation) => animation.finish()),
      );
      expect(await differences(to)).toBe(0);
    }
  });

  test.each(["", ".slow { --icon-transition: none }"])(
    "states switch at once under the rule '%s'",
    async (rule) => {
      await show(HEARTS, { sheets: [SHEET, rule] });
      await site.page.evaluate(toggle);
      expect(await site.page.evaluate(holdAt, 0)).toBe(0);
      expect(await site.pixel("#fading", 24, 24)).toEqual([0, 0, 0]);
    },
  );
});

describe.each(ENGINES.filter((engine) => engine !== "webkit"))("reduced motion in %s", (engine) => {
  const site = useSite(engine, { reducedMotion: true });

  test.each([[[SHEET, PAGE]], [[PAGE]]])("stops a spin (%#)", async (sheets) => {
    await site.show(spinning(), { sheets });
    expect([await site.page.evaluate(holdAt, 0.25), await site.place("div")]).toEqual([
      0,
      AS_DRAWN,
    ]);
  });

  test("switches states at once", async () => {
    await site.show(HEARTS, { sheets: [SHEET, PAGE] });
    await site.page.evaluate(toggle);
    expect(await site.page.evaluate(holdAt, 0)).toBe(0);
    expect(await site.pixel("#fading", 24, 24)).toEqual([0, 0, 0]);
  });
});
