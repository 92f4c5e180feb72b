import { countDifferentPixels, launchBrowser, serve } from "@iconlayer/test-kit";
import { writeFiles, writeProject } from "@iconlayer/test-kit/project";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { packAll, root, run } from "./support/workspace.js";

const TYPES = { html: "text/html", css: "text/css", js: "text/javascript" };

const app = writeProject({}, []);
let browser;
let report;

beforeAll(async () => {
  const packed = writeProject({}, []);
  await packAll(packed, "@acme/icons", "@acme/ui");
  const tarballs = readdirSync(packed)
    .filter((name) => /^(acme-|iconlayer-(react|core|adapters|svg|compiler|scan)-)/.test(name))
    .map((name) => join(packed, name));
  for (const name of ["src", "index.html", "vite.config.ts"]) {
    cpSync(join(root, "apps/publish-example/app", name), join(app, name), { recursive: true });
  }
  writeFiles(app, { ".gitignore": "out", "plain.config.js": "export default {};" });
  const flags = ["--no-audit", "--no-fund", "--prefer-offline"];
  await run(app, "npm", "install", ...flags, ...tarballs, "react@19", "react-dom@19", "vite@8");

  await run(app, "npx", "vite", "build", "--outDir", "out/plain", "--config", "plain.config.js");
  report = await run(app, "npx", "vite", "build", "--outDir", "out/compiled");
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

/** Screenshots of a build as it opens, and after each of its controls is pressed. */
async function walkThrough(build) {
  const server = await serve(({ url }, response) => {
    const path = url === "/" ? "index.html" : url;
    response.setHeader("content-type", TYPES[path.split(".").at(-1)]);
    response.end(readFileSync(join(app, "out", build, path)));
  });
  onTestFinished(() => server.close());
  const page = await browser.newPage({ viewport: { width: 520, height: 380 } });
  await page.goto(server.url);
  await page.waitForSelector("svg");
  const pictures = [await page.screenshot()];
  for (const control of await page.locator("a, button").all()) {
    await control.dispatchEvent("click");
    pictures.push(await page.screenshot());
  }
  // An icon that is missing from both builds would be an empty box in both.
  expect(await page.locator("svg:has(path)").count()).toBe(14);
  return pictures;
}

function scriptBytes(build) {
  const folder = join(app, "out", build, "assets");
  const scripts = readdirSync(folder).filter((name) => name.endsWith(".js"));
  return scripts.reduce((sum, name) => sum + readFileSync(join(folder, name)).length, 0);
}

test("the example, installed from tarballs, has the same pixels with and without the plugin", async () => {
  const plain = await walkThrough("plain");
  const compiled = await walkThrough("compiled");
  expect(countDifferentPixels(plain[0], plain.at(-1))).toBeGreaterThan(0);
  expect(compiled.map((picture, at) => countDifferentPixels(picture, plain[at]))).toEqual(
    Array(13).fill(0),
  );
});

test("the plugin leaves out the names that the example does not draw", () => {
  expect(report).toContain("Trash (lucide-react)");
  expect(report).not.toContain("Printer (lucide-react)");
  expect(scriptBytes("plain") - scriptBytes("compiled")).toBeGreaterThan(80_000);
});
