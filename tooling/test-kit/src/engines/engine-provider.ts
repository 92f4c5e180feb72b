import { defineBrowserProvider } from "@vitest/browser";
import type { BrowserProviderOption } from "vitest/node";
import type { Engine } from "./driver.js";
import { openPage, type Page } from "./open-page.js";

/** Runs Vitest's browser tests in any engine. It has no locators, input or module mocks. */
export function engineProvider(): BrowserProviderOption {
  return defineBrowserProvider({
    name: "engines",
    providerFactory(project) {
      let page: Page | undefined;
      return {
        name: "engines",
        supportsParallelism: false,
        getCommandsContext: () => ({}),
        async openPage(_session, url) {
          page ??= await openPage(project.config.browser.name as Engine);
          await page.goto(url);
        },
        async close() {
          await page?.close();
        },
      };
    },
  });
}
