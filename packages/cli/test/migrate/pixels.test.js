import { bundle, countDifferentPixels, launchBrowser, readPng } from "@iconlayer/test-kit";
import { execFile } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { planMigration } from "../../src/migrate/plan-migration.js";
import { createProject } from "../support/run-cli.js";
import { RANDOM_CSS, randomApp } from "./random-app.js";

let browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());

async function photograph(project, entry, html) {
  const code = await bundle(entry, { resolveDir: project.dir, format: "iife" });
  const page = await browser.newPage({ viewport: { width: 1200, height: 400 } });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.setContent(`<!doctype html>${html}`);
  await page.addScriptTag({ content: code });
  await page.waitForFunction(() => !document.querySelector("main:empty, #root:empty"));
  const picture = await page.screenshot({ fullPage: true });
  const [all, layered] = await Promise.all(
    ["svg", "svg[data-iconlayer]"].map((selector) => page.locator(selector).count()),
  );
  await page.close();
  expect(errors).toEqual([]);
  return { picture, all, layered };
}

describe("the fixture app", () => {
  const project = createProject();
  const photographApp = () =>
    photograph(
      project,
      'import "./src/main"',
      `<style>${project.read("src/app.css")}</style><div id="root"></div>`,
    );
  const typeCheck = () =>
    promisify(execFile)(
      process.execPath,
      [createRequire(import.meta.url).resolve("typescript/bin/tsc")],
      { cwd: project.dir },
    )
      .catch((error) => error)
      .then(({ stdout }) => stdout);
  let before, run;

  beforeAll(async () => {
    cpSync(new URL("../fixtures/migrate-app", import.meta.url), project.dir, { recursive: true });
    before = await photographApp();
    run = await project.run("migrate", "--write");
  });

  test("has the same pixels afterwards", async () => {
    const after = await photographApp();
    expect(run.stderr).toContain("Migrated 28 icons and 4 providers in 7 files");
    expect([before.layered, after.layered, after.all]).toEqual([0, 28, before.all]);
    expect(countDifferentPixels(before.picture, after.picture)).toBe(0);
  });

  test("type-checks afterwards, with no import left unused", async () => {
    expect(await typeCheck()).toBe("");
  });

  test("is not changed by a second run, which leaves the same things", async () => {
    const once = project.snapshot("src");
    const again = await project.run("migrate", "--write");
    expect(project.snapshot("src")).toEqual(once);
    expect(again.stderr).toContain("Nothing to migrate; 10 left.");
  });

  test("would show a migration that forgot a default size", async () => {
    const path = "src/pages/settings.tsx";
    project.write({ [path]: project.read(path).replace(" size={24}", "") });
    expect(countDifferentPixels(before.picture, (await photographApp()).picture)).toBeGreaterThan(
      0,
    );
  });
});

test("random apps keep their pixels, and a second run changes none of them", async () => {
  const first = Number(process.env.SEED ?? 1);
  const seeds = Array.from({ length: Number(process.env.APPS ?? 100) }, (_, at) => first + at);
  const project = createProject();
  for (const seed of seeds) {
    project.write({
      [`${seed}/package.json`]: "{}",
      [`${seed}/app.css`]: RANDOM_CSS,
      [`${seed}/app.jsx`]: randomApp(seed),
    });
  }
  const entry = seeds.map((seed) => `import "./${seed}/app.jsx";`).join("");
  const html = `<style>${RANDOM_CSS}</style>${seeds.map((seed) => `<main id="app${seed}"></main>`).join("")}`;
  const before = await photograph(project, entry, html);

  for (const seed of seeds) {
    for (const { path, after } of planMigration(project.path(`${seed}`)).files)
      writeFileSync(path, after);
  }
  const after = await photograph(project, entry, html);

  const [old, now] = [before, after].map(({ picture }) => readPng(picture));
  const strip = ({ data, width }, at) =>
    data.subarray(at * 60 * width * 4, (at + 1) * 60 * width * 4);
  expect.soft(seeds.filter((_, at) => !strip(old, at).equals(strip(now, at)))).toEqual([]);
  expect
    .soft(seeds.filter((seed) => planMigration(project.path(`${seed}`)).files.length > 0))
    .toEqual([]);
  // Leaving everything alone would pass too.
  expect(after.layered - before.layered).toBeGreaterThan(before.all / 4);
});
