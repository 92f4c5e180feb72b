import { openPage } from "@iconlayer/test-kit/engines";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { serveBuild } from "../scripts/serve-build.js";
import { eventually } from "./open-manual.js";

/** Sets a field as a person would, so that React hears of it. */
function fill(selector, value) {
  const input = document.querySelector(selector);
  Reflect.set(HTMLInputElement.prototype, "value", value, input);
  input.dispatchEvent(new Event("input", { bubbles: true }));
}

describe.each(["firefox", "webkit"])("in %s", (engine) => {
  let server, page;
  beforeAll(async () => {
    [server, page] = await Promise.all([serveBuild(), openPage(engine)]);
  });
  afterAll(() => Promise.all([page?.close(), server?.close()]));

  const textOf = (selector) =>
    page.evaluate((each) => document.querySelector(each)?.textContent, selector);
  const addressOf = (id) =>
    `${server.base}iframe.html?id=${id}--overview&viewMode=docs&globals=library:lucide`;

  async function reloadOnce(lastChange) {
    const address = () => page.evaluate(() => location.href);
    await eventually(address).toContain(lastChange);
    await page.goto(await address());
  }

  test("the finder searches, draws, gives code and keeps its search", async () => {
    const code = () => textOf("[data-testid=JSX]");
    await page.goto(addressOf("find-an-icon"));
    await eventually(code).toBeTruthy();
    await page.click("[type=search]");
    await page.evaluate(fill, "[type=search]", "trash");
    await eventually(code).toBe('<Icon icon={Trash} size="xl" />');

    await page.press("Enter");
    await page.press("ArrowRight");
    await eventually(code).not.toContain("{Trash}");
    await page.click("[aria-label=Size] label:last-of-type");
    await eventually(code).toContain("size={64}");
    const chosen = await code();

    await reloadOnce("finder-size=64");
    await eventually(code).toBe(chosen);
    const drawnWidth = () =>
      document.querySelector(".il-picture svg:has(path)")?.getBoundingClientRect().width;
    await eventually(() => page.evaluate(drawnWidth)).toBe(64);
  });

  test("the duotone playground paints what is chosen, and keeps it", async () => {
    const secondTone = () =>
      page.evaluate(() => {
        const layer = document.querySelector("[data-testid=sheet] svg [opacity]");
        return layer && [getComputedStyle(layer).color, Number(getComputedStyle(layer).opacity)];
      });
    await page.goto(addressOf("theming-duotone-playground"));
    await eventually(secondTone).toBeTruthy();
    await page.click(".presets button:last-child");
    await eventually(secondTone).toEqual(["rgb(151, 117, 250)", expect.closeTo(0.35)]);
    await page.evaluate(fill, "[aria-label=Opacity]", "0.75");

    await reloadOnce("duotone-opacity=0.75");
    await eventually(secondTone).toEqual(["rgb(151, 117, 250)", 0.75]);
    expect(await textOf("[data-testid=Props]")).toContain('color="#d6336c"');
  });
});
