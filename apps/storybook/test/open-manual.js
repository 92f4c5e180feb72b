import { launchBrowser } from "@iconlayer/test-kit";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { serveBuild } from "../scripts/serve-build.js";

export const PATIENT = { timeout: 90_000 };
export const eventually = (read) => expect.poll(read, PATIENT);

/** Serves the built manual for a test file. Returns what opens a page of it in a new tab. */
export function serveManual() {
  let server, browser;
  beforeAll(async () => {
    [server, browser] = await Promise.all([serveBuild(), launchBrowser()]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  return async (path, { globals = "", ready = ".story svg", before, ...options } = {}) => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, ...options });
    onTestFinished(() => page.close());
    page.setDefaultTimeout(PATIENT.timeout);
    await before?.(page);
    // The stories project has run the accessibility checks already.
    await page.goto(`${server.base}?path=${path}&globals=a11y.manual:!true;${globals}`);
    const preview = page.frameLocator("#storybook-preview-iframe");
    await preview.locator(ready).first().waitFor();

    async function choose(tool, option) {
      await page.getByRole("button", { name: new RegExp(`^${tool} `) }).click();
      await page.getByRole("option", { name: option }).click();
    }
    return { page, preview, choose };
  };
}
