import { bundle } from "@iconlayer/test-kit";
import { ENGINES } from "@iconlayer/test-kit/engines";
import { beforeAll, describe, expect, test } from "vitest";
import { shownStates } from "./squares.js";
import { useSite } from "./support.js";

const script = await bundle('import "./controls-app.jsx"', {
  resolveDir: import.meta.dirname,
  ignoreAnnotations: true,
});

/** What the icons of each example show at first, and after a click on the second. */
const EXAMPLES = [
  ["radixTabs", "selected rest disabled rest", "rest selected disabled rest"],
  ["radixToggles", "selected rest disabled", "selected selected disabled"],
  ["radixToggleGroup", "selected rest disabled", "rest selected disabled"],
  ["ariaTabs", "selected rest disabled rest", "rest selected disabled rest"],
  ["ariaToggles", "selected rest disabled", "selected selected disabled"],
  ["ariaGridList", "selected rest rest", "rest selected rest"],
  ["routerLinks", "selected rest", "rest selected"],
  ["radixLabels", "selected rest disabled", "selected selected disabled"],
  ["baseTabs", "selected rest disabled rest", "rest selected disabled rest"],
  ["baseToggles", "selected rest disabled", "selected selected disabled"],
  ["headlessTabs", "selected rest disabled rest", "rest selected disabled rest"],
  ["arkTabs", "selected rest disabled rest", "rest selected disabled rest"],
  ["arkCheckboxes", "selected rest disabled", "selected selected disabled"],
  ["muiList", "selected rest disabled", "rest selected disabled"],
  ["muiMenu", "selected rest disabled", "rest selected disabled"],
  ["muiBottomNavigation", "selected rest disabled", "rest selected disabled"],
  ["muiCheckboxes", "selected rest disabled", "selected selected disabled"],
  ["mantineTabs", "selected rest disabled rest", "rest selected disabled rest"],
  ["mantineNavLinks", "selected rest disabled", "rest selected disabled"],
  ["mantineSegments", "selected rest disabled", "rest selected disabled"],
];

/** What the items of a list show once the keyboard has opened it, and after one step down. */
const LISTS = [
  ...["radixMenu", "baseMenu", "headlessMenu", "arkMenu"].map((name) => [
    name,
    "focus rest disabled",
    "rest focus disabled",
  ]),
  ["headlessListbox", "selected rest disabled", "selected focus disabled"],
];

describe.each(ENGINES)("in %s", (engine) => {
  const site = useSite(engine);
  const shown = async () => (await site.page.evaluate(shownStates)).join(" ");
  const soon = (read) => expect.poll(read, { timeout: 20_000 });

  beforeAll(() => site.show('<main tabindex="-1"></main>', { script }));

  async function open(example) {
    await site.page.moveMouse(1200, 800);
    await site.page.evaluate((name) => globalThis.showExample(name), example);
  }

  test.each(EXAMPLES)("%s follow the pointer and the selection", async (example, first, after) => {
    await open(example);
    await soon(shown).toBe(first);
    await site.page.evaluate(() => void (document.querySelectorAll("svg")[1].id = "second"));
    await site.page.hover("#second");
    await soon(shown).toBe(first.replace("rest", "hover"));
    await site.page.click("#second");
    await soon(shown).toBe(after);
  });

  test.each(LISTS)("the highlighted item of %s is not selected", async (example, first, next) => {
    await open(example);
    await site.page.press("Tab");
    await site.page.press("Space");
    await soon(shown).toBe(first);
    await soon(() => site.page.evaluate(() => document.activeElement.tagName)).toBe("DIV");
    await site.page.press("ArrowDown");
    await soon(shown).toBe(next);
  });

  test.each(["arkCombobox", "mantineSelect", "muiAutocomplete"])(
    "the highlighted option of %s is not selected, while its input has the focus",
    async (example) => {
      await open(example);
      await site.page.press("Tab");
      // One kit highlights an option as it opens, and another at the next key.
      await soon(async () => {
        if (!/focus|selected/.test(await shown())) await site.page.press("ArrowDown");
        return shown();
      }).toMatch(/^(focus rest|rest focus) disabled$/);
    },
  );

  test("an item that the pointer has highlighted is hovered", async () => {
    await open("headlessListbox");
    await site.page.click("button");
    await soon(shown).toBe("selected rest disabled");
    await site.page.hover("[role=option]:nth-child(2)");
    await soon(shown).toBe("selected hover disabled");
  });

  test.each([
    ["arkCheckboxes", "label:nth-child(2) svg", "selected hover disabled"],
    ["headlessButton", "svg", "hover"],
  ])("%s is not selected while it is being pressed", async (example, selector, expected) => {
    await open(example);
    await site.page.hover(selector);
    await site.page.mouse("down");
    await soon(() => site.page.evaluate(() => !!document.querySelector("[data-active]"))).toBe(
      true,
    );
    expect(await shown()).toBe(expected);
    await site.page.mouse("up");
  });

  test("the icons in an open accordion panel are at rest", async () => {
    await open("mantineAccordion");
    await site.page.hover("svg");
    expect(await shown()).toBe("rest");
  });

  test.each(["radixToggles", "radixLabels", "arkCheckboxes", "muiCheckboxes", "routerLinks"])(
    "%s follow the keyboard's focus",
    async (example) => {
      await open(example);
      await site.page.press("Tab");
      await site.page.press("Tab");
      await soon(shown).toMatch(/^selected focus/);
    },
  );
});
