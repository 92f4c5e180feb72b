import { countDifferentPixels } from "@iconlayer/test-kit";
import { StarIcon } from "@phosphor-icons/react/ssr";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { afterAll, expect } from "vitest";
import { buildNext, startNext } from "./next.js";
import { visit } from "./visit.js";

const APP = join(import.meta.dirname, "..");
const SOURCES = ["app", "components", "generated", "icons.ts", "package.json", "tsconfig.json"];
const PAGES = ["/", "/saved", "/gear", "/cms", "/static"];
const cleanUps = [];
afterAll(() => cleanUps.toReversed().forEach((cleanUp) => cleanUp()));

/** Builds and serves a copy of the example. */
export async function serveCopy(changeConfig, bundler) {
  mkdirSync(join(APP, ".tmp"), { recursive: true });
  const root = mkdtempSync(join(APP, ".tmp/copy-"));
  cleanUps.push(() => rmSync(root, { recursive: true, force: true, maxRetries: 5 }));
  for (const name of SOURCES) cpSync(join(APP, name), join(root, name), { recursive: true });
  const config = readFileSync(join(APP, "next.config.ts"), "utf8");
  writeFileSync(join(root, "next.config.ts"), changeConfig(config));
  await buildNext(root, bundler);
  const { url, close } = await startNext(root);
  cleanUps.push(close);
  return url;
}

/** Each page as it opens, and again with every switch and the first like button pressed. */
async function photograph(url) {
  const shots = {};
  for (const path of PAGES) {
    const page = await visit(path, { reducedMotion: "reduce" }, url);
    const shoot = () => page.screenshot({ fullPage: true, animations: "disabled" });
    shots[path] = await shoot();
    const buttons = await page.$$("[role=switch], li:first-child .like");
    for (const button of buttons) await button.dispatchEvent("click");
    await expect
      .poll(() => page.locator("[aria-checked=true], .like[aria-pressed=true]").count())
      .toBe(buttons.length);
    shots[`${path}, pressed`] = await shoot();
  }
  return shots;
}

/** Holds a compiled build of the example to one by the same bundler without the compiler. */
export async function expectSameFromFewerWeights(url, bundler) {
  const withoutCompiler = (config) => config.replace(/withIconlayer\(config.*\)/, "config");
  const uncompiledUrl = await serveCopy(withoutCompiler, bundler);
  const uncompiled = await photograph(uncompiledUrl);
  const different = Object.entries(await photograph(url))
    .filter(([name, shot]) => countDifferentPixels(shot, uncompiled[name]) > 0)
    .map(([name]) => name);
  expect(different).toEqual([]);

  const [, bold] = / d="([^"]+)"/.exec(
    renderToStaticMarkup(createElement(StarIcon, { weight: "bold" })),
  );
  const sendsBold = async (base) => (await (await fetch(base)).text()).includes(bold);
  expect([await sendsBold(url), await sendsBold(uncompiledUrl)]).toEqual([false, true]);
}
