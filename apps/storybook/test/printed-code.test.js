// Whatever the manual prints is run as a file of its own, and must draw what the manual shows.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Icon, iconWeights } from "@iconlayer/react";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { readExample } from "../.storybook/example-source.ts";
import { libraryNames } from "../src/kit/library.ts";
import { printComponent } from "../src/kit/print-component.ts";
import { printExample } from "../src/kit/print-example.ts";
import { Stage } from "../src/kit/stage.tsx";
import { DuotonePlayground } from "../src/pages/duotone-playground/duotone-playground.tsx";
import { PRESETS, printTones } from "../src/pages/duotone-playground/tones.ts";
import { printUsage } from "../src/pages/finder/print-usage.ts";
import { CATALOGS, loadSearches, search } from "../src/pages/finder/sources.ts";
import { printLevels, START } from "../src/pages/theme-playground/levels.ts";
import { ThemePlayground } from "../src/pages/theme-playground/theme-playground.tsx";
import { CONTROL_CASES } from "./control-cases.js";

const PAGES = join(import.meta.dirname, "../src/pages");
const FOLDER = join(import.meta.dirname, "../.tmp/printed");
rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
const all = search(await loadSearches(), "");
let fileCount = 0;

async function paste(code) {
  const file = join(FOLDER, `${fileCount++}.tsx`);
  writeFileSync(file, code);
  return createElement((await import(file)).default);
}

/** Each icon's tags and sorted attributes. Class names and React's ids do not change the picture. */
function iconsOf(element) {
  const html = renderToStaticMarkup(element).replaceAll(/_R_\w+/g, "");
  const partsOf = (tag) =>
    tag
      .match(/^[\w/]+|[\w-]+="[^"]*"/g)
      ?.filter((part) => !part.startsWith("class="))
      .sort();
  const icons = html.match(/<svg[^>]* data-iconlayer.*?<\/svg>/gs) ?? [];
  return icons.map((icon) => icon.split("<").map(partsOf));
}

const onStage = (toolbar, element) => createElement(Stage, toolbar, element);

test.each(libraryNames)("the finder's code: %s", async (library) => {
  const icons = all.filter((icon) => icon.library === library);
  const sample = icons.filter(
    ({ name }, at) => name === "trash" || at % Math.ceil(icons.length / 8) === 0,
  );
  expect(sample.length).toBeGreaterThan(7);

  for (const icon of sample) {
    const shown = CATALOGS[library].icon(icon.name);
    await shown.preload();
    for (const [at, variant] of Object.keys(iconWeights).entries()) {
      const look = { variant, size: [undefined, "sm", 48][at % 3] };
      const { imports, jsx } = printUsage(icon, look);
      expect(iconsOf(await paste(printComponent([imports], [jsx]))), jsx).toEqual(
        iconsOf(createElement(Icon, { icon: shown, ...look })),
      );
    }
  }
});

const examples = readdirSync(PAGES, { recursive: true })
  .filter((path) => /examples[\\/].+\.tsx$/.test(path))
  // The others are printed just as they are written.
  .filter((path) => readExample(join(PAGES, path)).system.length > 0);

test.each(examples)("the example %s, after a switch of library", async (path) => {
  const { default: Example } = await import(join(PAGES, path));
  const shown = iconsOf(onStage({ library: "lucide" }, createElement(Example)));
  expect(shown).not.toEqual([]);
  const code = printExample(readExample(join(PAGES, path)), "lucide");
  expect(iconsOf(await paste(code))).toEqual(shown);
});

test.each(CONTROL_CASES)(
  "the controls $args under $toolbar",
  async ({ toolbar, element, code }) => {
    const shown = iconsOf(onStage(toolbar, element));
    expect(shown).not.toEqual([]);
    expect(iconsOf(await paste(code))).toEqual(shown);
    // The manual always has the sheet, which picks a state's drawing.
    if (renderToStaticMarkup(element).includes("data-iconlayer-state"))
      expect(code).toContain("styles.css");
  },
);

test.each(libraryNames)("the playgrounds' code: %s", async (library) => {
  const shownBy = (Page) => iconsOf(onStage({ library }, createElement(Page, { library })));
  expect(iconsOf(await paste(printTones(PRESETS.Sunrise, library)))).toEqual([
    shownBy(DuotonePlayground).at(0),
  ]);
  expect(iconsOf(await paste(printLevels(START, library)))).toEqual([
    shownBy(ThemePlayground).at(-1),
  ]);
});
