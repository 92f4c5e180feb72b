import { existsSync } from "node:fs";
import * as playwright from "playwright";
import { launchBrowser } from "../browser.js";
import { VIEWPORT, type Driver, type Engine, type EngineOptions } from "./driver.js";

export const hasPlaywrightBuild = (engine: Engine): boolean =>
  existsSync(playwright[engine].executablePath());

/** Any Chromium, or Playwright's own build of another engine. */
export async function launchPlaywright(engine: Engine, options: EngineOptions): Promise<Driver> {
  const browser = await (engine === "chromium" ? launchBrowser() : playwright[engine].launch());
  const page = await browser.newPage({
    viewport: VIEWPORT,
    forcedColors: options.forcedColors ? "active" : "none",
    reducedMotion: options.reducedMotion ? "reduce" : "no-preference",
    hasTouch: options.touch ?? false,
  });
  return {
    goto: (url) => page.goto(url, { timeout: 0 }),
    evaluate: (expression) => page.evaluate(expression),
    screenshot: () => page.screenshot({ timeout: 0 }),
    moveMouse: (x, y) => page.mouse.move(x, y),
    click: (x, y) => page.mouse.click(x, y),
    mouse: (action) => page.mouse[action](),
    press: (key) => page.keyboard.press(key),
    close: () => browser.close(),
  };
}
