import { bundle } from "@iconlayer/test-kit";
import { beforeAll, describe, expect, test } from "vitest";
import { SHEET, useSite } from "./support.js";

const APP = `
  import { defineIcon, Icon } from "@iconlayer/react";
  import { flushSync } from "react-dom";
  import { createRoot } from "react-dom/client";
  const icon = defineIcon({ regular: <circle r="1" />, fill: <circle r="2" /> });
  window.warningsFor = async (props) => {
    const warnings = [];
    console.warn = (message) => warnings.push(message);
    const root = createRoot(document.querySelector("p"));
    for (const size of [1, 2]) {
      flushSync(() => root.render(<Icon icon={icon} size={size} {...props} />));
      // Timers run in order, so the check is over before this one.
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
    return warnings;
  };`;

let script;
beforeAll(async () => {
  script = await bundle(APP, { mode: "development", resolveDir: import.meta.dirname });
});

const states = { selected: "active" };

describe("a page in development", () => {
  const site = useSite("chromium");

  test.each([
    ["states", 1, { states }, "ltr", []],
    ["a directional icon in right-to-left text", 1, { directional: true }, "rtl", []],
    ["a directional icon in left-to-right text", 0, { directional: true }, "ltr", []],
    ["a plain icon", 0, {}, "rtl", []],
    ["states with the sheet", 0, { states, directional: true }, "rtl", [SHEET]],
  ])("%s: %i warning", async (_, count, props, dir, sheets) => {
    await site.show(`<p dir="${dir}"></p>`, { sheets, script });
    const warnings = await site.page.evaluate((props) => window.warningsFor(props), props);
    expect(warnings).toEqual(
      Array(count).fill(expect.stringContaining("@iconlayer/react/styles.css")),
    );
  });
});
