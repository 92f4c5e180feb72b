// Saves every page of the static build in light, in dark and at phone width, to be looked at.
// Usage: node scripts/screenshots.js [part of a page's id]...
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { launchBrowser } from "@iconlayer/test-kit";
import { BUILD, serveBuild } from "./serve-build.js";

const OUT = join(import.meta.dirname, "../.tmp/screenshots");
const LOOKS = {
  light: { width: 1000, globals: "theme:light" },
  dark: { width: 1000, globals: "theme:dark;library:lucide" },
  phone: { width: 375, globals: "theme:light;library:tabler" },
};

const wanted = process.argv.slice(2);
const ids = Object.values(JSON.parse(readFileSync(`${BUILD}/index.json`, "utf8")).entries)
  .filter(({ type }) => type === "docs")
  .map(({ id }) => id)
  .filter((id) => wanted.length === 0 || wanted.some((part) => id.includes(part)));

const [server, browser] = await Promise.all([serveBuild(), launchBrowser()]);
try {
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  for (const id of ids) {
    for (const [look, { width, globals }] of Object.entries(LOOKS)) {
      await page.setViewportSize({ width, height: 800 });
      await page.goto(`${server.base}iframe.html?id=${id}&viewMode=docs&globals=${globals}`);
      await page.locator(".story svg").first().waitFor();
      await page.waitForFunction(() => !document.querySelector(".sb-story:not(:has(.story))"));
      await page.waitForLoadState("networkidle");
      const path = join(OUT, `${id.replace("--overview", "")}.${look}.png`);
      await page.screenshot({ path, fullPage: true });
      console.log(path);
    }
  }
} finally {
  await Promise.all([browser.close(), server.close()]);
}
