import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Icon, iconWeights } from "@iconlayer/react";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { printComponent } from "../src/kit/print-component.ts";
import { printUsage } from "../src/pages/finder/print-usage.ts";
import { CATALOGS, loadSearches, search, SOURCES } from "../src/pages/finder/sources.ts";

const FOLDER = join(import.meta.dirname, "../.tmp/finder");
mkdirSync(FOLDER, { recursive: true });
const all = search(await loadSearches(), "");

/** Tags and sorted attributes. Class names and React's ids do not change the picture. */
const drawingOf = (element) =>
  renderToStaticMarkup(element)
    .replaceAll(/_R_\w+/g, "")
    .split("<")
    .map((tag) =>
      tag
        .match(/^[\w/]+|[\w-]+="[^"]*"/g)
        ?.filter((part) => !part.startsWith("class="))
        .sort(),
    );

test.each(SOURCES)("the code that the finder copies draws what it shows: %s", async (library) => {
  const icons = all.filter((icon) => icon.library === library);
  const sample = icons.filter(
    ({ name }, at) => name === "trash" || at % Math.ceil(icons.length / 8) === 0,
  );
  expect(sample.length).toBeGreaterThan(7);

  for (const icon of sample) {
    const shown = CATALOGS[library].icon(icon.name);
    await shown.preload();
    for (const variant of Object.keys(iconWeights)) {
      const { imports, jsx } = printUsage(icon, variant);
      const file = join(FOLDER, `${library}-${icon.name}-${variant}.tsx`);
      writeFileSync(file, printComponent([imports], [jsx]));
      const { default: Pasted } = await import(file);
      expect(drawingOf(createElement(Pasted)), `${icon.name} ${variant}`).toEqual(
        drawingOf(createElement(Icon, { icon: shown, variant })),
      );
    }
  }
});
