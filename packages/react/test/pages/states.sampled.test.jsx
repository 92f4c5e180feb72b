import { HeartIcon as HeroMini } from "@heroicons/react/20/solid";
import { HeartIcon as HeroOutline } from "@heroicons/react/24/outline";
import { defineIcon, Icon, IconProvider } from "@iconlayer/react";
import { Icon as StaticIcon } from "@iconlayer/react/static";
import { countDifferentPixels } from "@iconlayer/test-kit";
import { ENGINES } from "@iconlayer/test-kit/engines";
import { renderToStaticMarkup } from "react-dom/server";
import { beforeAll, describe, expect, test } from "vitest";
import * as icons from "../support/icons.js";
import { ALL_STATES, Squares, shownStates } from "./squares.js";
import { SHEET, useSite } from "./support.js";

const iconWith = (states) => renderToStaticMarkup(<StaticIcon icon={Squares} states={states} />);
const ICON = iconWith(ALL_STATES);

/** Markup in which `*` is an icon with a variant for every state, and the state that it shows. */
const CONTROLS = [
  ["*", "rest"],
  ["<button>*</button>", "rest"],
  ["<button disabled>*</button>", "disabled"],
  ["<fieldset disabled><button>*</button></fieldset>", "disabled"],
  ["<fieldset disabled><legend>*</legend></fieldset>", "rest"],
  ['<a aria-disabled="true">*</a>', "disabled"],
  ["<div data-disabled>*</div>", "disabled"],
  ['<a href="/" aria-current="page"><span><b>*</b></span></a>', "selected"],
  ['<div role="tab" aria-selected="true">*</div>', "selected"],
  ['<button aria-pressed="true">*</button>', "selected"],
  ['<button aria-checked="mixed">*</button>', "selected"],
  ...["active", "on", "checked"].map((state) => [`<i data-state="${state}">*</i>`, "selected"]),
  ...["inactive", "off", "open"].map((state) => [`<a data-state="${state}">*</a>`, "rest"]),
  ["<div data-active>*</div>", "selected"],
  ['<div data-selected="true">*</div>', "selected"],
  ['<label><input type="checkbox" checked>*</label>', "selected"],
  ['<label>*<span><input type="radio" checked></span></label>', "selected"],
  ['<label><input type="checkbox">*</label>', "rest"],
  ["<label><select><option selected>a</select>*</label>", "rest"],
  ["<label><input disabled>*</label>", "disabled"],
  ["<label>*<select><option disabled>a</select></label>", "rest"],
  ["<label>*<input><button disabled></button></label>", "rest"],
  ['<input type="radio" id="a" checked><label for="a">*</label>', "selected"],
  ['<input type="checkbox" id="b" disabled><label for="b">*</label>', "disabled"],
  ['<input disabled><label for="c">*</label><input id="c">', "rest"],
  ...["current", "selected", "pressed", "checked", "disabled"].flatMap((name) =>
    ["false", "", "undefined"].map((value) => [`<a aria-${name}="${value}">*</a>`, "rest"]),
  ),
  ['<button data-active="true">*</button>', "selected"],
  ['<div role="menuitem" data-active="true">*</div>', "selected"],
  ['<div role="menuitem" data-active>*</div>', "focus"],
  ['<div role="option" data-active aria-selected="false">*</div>', "focus"],
  ['<div data-active data-state="unchecked">*</div>', "rest"],
  ...["active", "selected", "disabled"].map((name) => [`<a data-${name}="false">*</a>`, "rest"]),
  ['<button disabled aria-pressed="true">*</button>', "disabled"],
  // The nearest control decides alone.
  ...[
    "<button>*</button>",
    '<a href="/">*</a>',
    "<label>*</label>",
    "<details><summary>*</summary></details>",
    '<div role="menuitem">*</div>',
    '<div aria-selected="false">*</div>',
    '<div data-state="off">*</div>',
  ].map((inner) => [`<div role="row" aria-selected="true">${inner}</div>`, "rest"]),
  ['<div aria-disabled="true"><a aria-current="page">*</a></div>', "selected"],
  ['<div aria-selected="true"><button><i data-active>*</i></button></div>', "selected"],
  [
    '<button aria-pressed="true"><span data-state="closed" role="img">*</span></button>',
    "selected",
  ],
];

const PAIRS = {
  Phosphor: icons.PhosphorHeart,
  "a derived weight": icons.LucideHeart,
  "Tabler's twins": defineIcon({ regular: icons.TablerBell, fill: icons.TablerBellFilled }),
  "twins of two sizes": defineIcon({ regular: HeroOutline, fill: HeroMini }),
  "a solid icon whose state is an outline": defineIcon({ regular: HeroMini, fill: HeroOutline }),
  "a sprite": {
    iconlayer: 1,
    derive: false,
    weights: {
      regular: [
        "svg",
        { viewBox: "0 0 8 8", fill: "none", stroke: "currentColor" },
        ["use", { href: "sprite.svg#dot" }],
      ],
      fill: [
        "svg",
        { viewBox: "0 0 8 8", fill: "currentColor" },
        ["use", { href: "sprite.svg#dot" }],
      ],
    },
  },
};
const SPRITE =
  '<svg xmlns="http://www.w3.org/2000/svg"><circle id="dot" cx="4" cy="4" r="3"/></svg>';

describe.each(ENGINES.filter((engine) => engine !== "webkit"))("a touch screen in %s", (engine) => {
  const site = useSite(engine, { touch: true });

  test("leaves no hover on what was tapped", async () => {
    await site.show(`<button>${ICON}</button>`);
    await site.page.click("button");
    expect(await site.page.evaluate(() => !!document.querySelector("button:hover"))).toBe(true);
    expect(await site.page.evaluate(shownStates)).toEqual(["rest"]);
  });
});

describe.each(ENGINES)("in %s", (engine) => {
  const site = useSite(engine);
  const shown = () => site.page.evaluate(shownStates);
  const moveAway = () => site.page.moveMouse(1200, 800);

  describe("server HTML under a strict CSP", () => {
    let states;
    beforeAll(async () => {
      await moveAway();
      const html = CONTROLS.map(([markup]) => `<div>${markup.replace("*", ICON)}</div>`).join("");
      await site.show(html, {
        csp: "default-src 'self'",
        sheets: [SHEET, "body { width: 400px }"],
      });
      states = await shown();
    });
    test.each(CONTROLS.map((row, at) => [...row, at]))("%s shows %s", (_markup, state, at) => {
      expect(states[at]).toBe(state);
    });
  });

  test("hover, then focus, then selection win, and nothing moves", async () => {
    await site.show(`<label><input type="checkbox">${ICON} <b>Like</b></label>`);
    const layout = () =>
      site.page.evaluate(() => JSON.stringify(document.querySelector("b").getBoundingClientRect()));
    const before = await layout();
    await site.page.hover("b");
    expect(await shown()).toEqual(["hover"]);
    await site.page.click("b");
    expect([await shown(), await layout()]).toEqual([["selected"], before]);

    await site.show(`<button>${ICON} <b>Like</b></button>`);
    await site.page.press("Tab");
    await site.page.hover("b");
    expect(await shown()).toEqual(["focus"]);
  });

  test("a label has the focus of its input", async () => {
    await moveAway();
    await site.show(`<label>${ICON}<input></label>`);
    await site.page.press("Tab");
    expect(await shown()).toEqual(["focus"]);
  });

  test("a highlighted item with no variant for focus has that for hover", async () => {
    await moveAway();
    await site.show(`<p role="option" data-highlighted>${iconWith({ hover: "featured" })}</p>`);
    expect(await shown()).toEqual(["hover"]);
  });

  test("a state with no variant gives way to the next that holds", async () => {
    const sets = [{ hover: "featured" }, { ...ALL_STATES, disabled: false }, { focus: "emphasis" }];
    const row = sets.map(iconWith).join("");
    await site.show(`<a aria-disabled="true" aria-current="page">${row} <b>Home</b></a>`);
    await site.page.hover("b");
    expect(await shown()).toEqual(["hover", "selected", "rest"]);
  });

  test("hovering a row is not hovering its button, and plain text is no control", async () => {
    await site.show(
      `<p role="row">${ICON}<b>Row</b><button>${ICON}</button></p><p>${ICON}<i>Text</i></p>`,
    );
    await site.page.hover("b");
    expect(await shown()).toEqual(["hover", "rest", "rest"]);
    await site.page.hover("i");
    expect(await shown()).toEqual(["rest", "rest", "rest"]);
  });

  describe.each(Object.entries(PAIRS))("%s", (_name, icon) => {
    const variants = ["active", "featured", "emphasis"];
    const settings = [
      {},
      { strokeWidth: 1 },
      { color: "red", mirrored: true },
      { fill: "teal" },
      { className: "painted" },
    ];
    const row = (id, choose) => (
      <div id={id} data-active style={{ display: "flex" }}>
        {variants.flatMap((variant) =>
          settings.map((props, at) => (
            <Icon key={variant + at} icon={icon} {...props} {...choose(variant)} />
          )),
        )}
      </div>
    );

    test("looks in a state as it does with that variant", async () => {
      await site.show(
        <IconProvider size={48}>
          {row("state", (variant) => ({ states: { selected: variant } }))}
          {row("variant", (variant) => ({ variant }))}
          {row("rest", () => ({}))}
        </IconProvider>,
        { sheets: [SHEET, ".painted { fill: red; stroke: blue }"], more: { "sprite.svg": SPRITE } },
      );
      const state = await site.page.screenshot("#state");
      // Edges are smoothed a little differently under another transform.
      expect(countDifferentPixels(state, await site.page.screenshot("#variant"), 48)).toBe(0);
      expect(countDifferentPixels(state, await site.page.screenshot("#rest"), 48)).toBeGreaterThan(
        0,
      );
    });
  });
});
