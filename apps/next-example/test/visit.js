import { launchBrowser } from "@iconlayer/test-kit";
import { afterAll, beforeAll, expect, inject, onTestFinished } from "vitest";

let browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());

/** Opens a page of the example. The test fails if the page logs a warning or an error. */
export async function visit(path, options, base = inject("url")) {
  const page = await browser.newPage(options);
  const messages = [];
  page.on(
    "console",
    (message) => /warning|error/.test(message.type()) && messages.push(message.text()),
  );
  page.on("pageerror", (error) => messages.push(error.message));
  onTestFinished(async () => {
    await page.close();
    // Chromium remarks on what Next.js prefetches for other routes.
    expect(messages.filter((text) => !text.includes("preloaded using link preload"))).toEqual([]);
  });
  await page.goto(base + path, { waitUntil: "networkidle" });
  return page;
}

/** The size, colour and direction of each matching icon, and the markup that it shows, less the colour. */
export const measure = (page, selector) =>
  page.$$eval(selector, (icons) =>
    icons.map((svg) => {
      const states = [...svg.querySelectorAll("[data-iconlayer-state]")];
      const shown = states.find((group) => getComputedStyle(group).display !== "none") ?? svg;
      return {
        size: svg.getBoundingClientRect().width,
        color: getComputedStyle(svg).color,
        isFlipped: shown.querySelector("path")?.getScreenCTM().a < 0,
        shapes: shown.outerHTML.replace(/ color="[^"]*"/, ""),
      };
    }),
  );
