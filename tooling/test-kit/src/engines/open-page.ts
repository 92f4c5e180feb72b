import { PNG } from "pngjs";
import { cropPng, readPng, type Box } from "../pixels.js";
import type { Driver, Engine, EngineOptions } from "./driver.js";
import { launchFirefox } from "./launch-firefox.js";
import { hasPlaywrightBuild, launchPlaywright } from "./launch-playwright.js";
import { launchWebKit } from "./launch-webkit.js";

/** One tab of any engine. Closing it closes its browser. */
export interface Page extends Pick<Driver, "goto" | "moveMouse" | "mouse" | "press" | "close"> {
  /** Runs a function in the page. Its arguments and its result must be JSON. */
  evaluate<Args extends unknown[], Result>(
    run: (...args: Args) => Result,
    ...args: Args
  ): Promise<Awaited<Result>>;
  /** A PNG of the viewport, or of an element that lies inside it. */
  screenshot(selector?: string): Promise<Buffer>;
  hover(selector: string): Promise<unknown>;
  click(selector: string): Promise<unknown>;
}

function launch(engine: Engine, options: EngineOptions): Promise<Driver> {
  if (engine === "webkit" && Object.values(options).includes(true)) {
    throw new Error("WebKit takes no options. Leave it out of this test.");
  }
  if (engine === "chromium" || hasPlaywrightBuild(engine)) return launchPlaywright(engine, options);
  return engine === "firefox" ? launchFirefox(options) : launchWebKit();
}

function measure(selector: string): Box {
  const element = document.querySelector(selector);
  if (!element) throw new Error(`Nothing matches ${selector}.`);
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const [x, y] = [Math.floor(left), Math.floor(top)];
  return { x, y, width: Math.ceil(right) - x, height: Math.ceil(bottom) - y };
}

export async function openPage(engine: Engine, options: EngineOptions = {}): Promise<Page> {
  const driver = await launch(engine, options);
  const evaluate: Page["evaluate"] = (run, ...args) =>
    driver.evaluate(`(${String(run)})(...${JSON.stringify(args)})`) as Promise<
      Awaited<ReturnType<typeof run>>
    >;
  const centerOf = async (selector: string): Promise<[x: number, y: number]> => {
    const { x, y, width, height } = await evaluate(measure, selector);
    return [Math.floor(x + width / 2), Math.floor(y + height / 2)];
  };
  return {
    ...driver,
    evaluate,
    async screenshot(selector) {
      const viewport = await driver.screenshot();
      if (!selector) return viewport;
      return PNG.sync.write(cropPng(readPng(viewport), await evaluate(measure, selector)));
    },
    hover: async (selector) => driver.moveMouse(...(await centerOf(selector))),
    click: async (selector) => driver.click(...(await centerOf(selector))),
  };
}
