import { bundle } from "@iconlayer/test-kit";
import { ENGINES } from "@iconlayer/test-kit/engines";
import { describe, expect, test } from "vitest";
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
  ["navLinks", "selected rest", "rest selected"],
];

describe.each(ENGINES)("in %s", (engine) => {
  const site = useSite(engine);
  const shown = async () => (await site.page.evaluate(shownStates)).join(" ");
  const soon = (read) => expect.poll(read, { timeout: 20_000 });

  async function open(example) {
    await site.page.moveMouse(1200, 800);
    await site.show(`<div data-example="${example}"></div>`, { script });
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

  test.each(["radixToggles", "navLinks"])("%s follow the keyboard's focus", async (example) => {
    await open(example);
    await site.page.press("Tab");
    await site.page.press("Tab");
    await soon(shown).toMatch(/^selected focus/);
  });
});
