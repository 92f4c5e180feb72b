import puppeteer from "puppeteer-core";
import { findFirefox } from "../find-browser.js";
import { VIEWPORT, type Driver, type EngineOptions } from "./driver.js";

const ALWAYS_OVERRIDE_COLORS = { "browser.display.document_color_use": 2 };
const COARSE_POINTER = { "ui.primaryPointerCapabilities": 1, "ui.allPointerCapabilities": 1 };

/** The machine's Firefox, which Playwright cannot steer. */
export async function launchFirefox(options: EngineOptions): Promise<Driver> {
  const executablePath = findFirefox();
  if (!executablePath) throw new Error("Firefox is not installed. `npm run test:all` installs it.");
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    headless: true,
    timeout: 0,
    defaultViewport: VIEWPORT,
    extraPrefsFirefox: {
      ...(options.forcedColors && ALWAYS_OVERRIDE_COLORS),
      ...(options.touch && COARSE_POINTER),
      "ui.prefersReducedMotion": options.reducedMotion ? 1 : 0,
    },
  });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url, { timeout: 0 }),
    evaluate: (expression) => page.evaluate(expression),
    screenshot: async () => Buffer.from(await page.screenshot()),
    moveMouse: (x, y) => page.mouse.move(x, y),
    click: (x, y) => page.mouse.click(x, y),
    mouse: (action) => page.mouse[action](),
    press: (key) => page.keyboard.press(key === "Space" ? " " : key),
    close: () => browser.close(),
  };
}
