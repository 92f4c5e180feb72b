import { bundle } from "@iconlayer/test-kit";
import { ENGINES } from "@iconlayer/test-kit/engines";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { SHEET, useSite } from "./support.js";

const script = await bundle('import "./clicks-app.jsx"', {
  resolveDir: import.meta.dirname,
  ignoreAnnotations: true,
});

const CHANGES = [
  ...["duotone", "fill", "static", "icon", "lazy", "title", "states"],
  ...["slash", "badge", "children", "componentSlash", "componentPair"],
];
const CENTRED = "button { display: inline-flex; font-size: 32px }";

describe.each(ENGINES)("in %s", (engine) => {
  const site = useSite(engine);
  const count = (selector) =>
    site.page.evaluate((selector) => document.querySelectorAll(selector).length, selector);

  async function press(selector) {
    await site.page.hover(selector);
    await site.page.mouse("down");
    await site.page.mouse("up");
    return site.page.evaluate(() => globalThis.heard.splice(0));
  }

  describe.each([
    ["with", [SHEET]],
    ["without", []],
  ])("%s styles.css", (_name, sheets) => {
    beforeAll(async () => {
      await site.show("<main></main>", { script, sheets: [...sheets, CENTRED] });
      await vi.waitUntil(() => count("#titled"), { timeout: 20_000 });
    });

    test.each(CHANGES)(
      "a click arrives, from inside its panel, on a change of %s",
      async (name) => {
        expect(await press(`#${name}-onPointerDown`)).toEqual(["inside"]);
        expect(await press(`#${name}-onClick`)).toEqual(["inside"]);
        expect(await count(`[id^="${name}-"][data-on="true"]`)).toBe(2);
      },
    );

    const handlers = ["own", "ownOnPair", "child", "placed", ...(sheets.length ? ["nested"] : [])];
    test.each(handlers)("the handler of the example %s is called", async (name) => {
      expect(await press(`#${name}`)).toEqual([name, "inside"]);
    });

    test("the pointer finds the element that has the title", async () => {
      await site.page.hover("#titled");
      expect(await count("#titled:hover > title")).toBe(1);
    });
  });
});
