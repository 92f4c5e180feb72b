import puppeteer from "puppeteer-core";
import { findFirefox } from "../find-browser.js";
import { VIEWPORT, type Driver, type EngineOptions } from "./driver.js";

const ALWAYS_OVERRIDE_COLORS = { "browser.display.document_color_use": 2 };

/** The machine's Firefox, which Playwright cannot steer. */
export async function launchFirefox({ forcedColors }: EngineOptions): Promise<Driver> {
  const executablePath = findFirefox();
  if (!executablePath) throw new Error("Firefox is not installed. `npm run test:all` installs it.");
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    headless: true,
    timeout: 0,
    defaultViewport: VIEWPORT,
    extraPrefsFirefox: forcedColors ? ALWAYS_OVERRIDE_COLORS : {},
  });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url, { timeout: 0 }),
    evaluate: (expression) => page.evaluate(expression),
    screenshot: async () => Buffer.from(await page.screenshot()),
    moveMouse: (x, y) => page.mouse.move(x, y),
    click: (x, y) => page.mouse.click(x, y),
    press: (key) => page.keyboard.press(key === "Space" ? " " : key),
    close: () => browser.close(),
  };
}
