import { bundle, launchBrowser, readPng } from "@iconlayer/test-kit";
import { writeFileSync } from "node:fs";
import { afterAll, expect } from "vitest";
import { planMigration } from "../../src/migrate/plan-migration.js";
import { openProject } from "../../src/rewrite/open-project.js";

const ROW_HEIGHT = 60;
/**
 * Phosphor flips an icon's box, and `Icon` its shapes. Where flex shrinks the box to a fraction of a
 * pixel, edges are then shaded differently. This is the allowance for anti-aliasing, of 255 levels.
 */
const FLIPPED_EDGE = 48;

let launching;
afterAll(async () => (await launching)?.close());

export async function photograph(project, entry, html) {
  const code = await bundle(entry, { resolveDir: project.dir, format: "iife" });
  const browser = await (launching ??= launchBrowser());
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

export const ROW_CSS = `
body { margin: 0; font-size: 14px; color: #246; }
main { width: 1200px; height: ${ROW_HEIGHT}px; overflow: hidden; display: flex; align-items: start; }
.muted { color: #999; }
.framed { outline: 1px solid orange; outline-offset: -1px; }
.box { width: 30px; height: 30px; }
.turned { transform: rotate(90deg); }`;

/**
 * Migrates apps that each render one row into `<main id="app{name}">`. Gives the names of those whose
 * pixels changed, of those that a second run would change, and the share of icons that were migrated.
 */
export async function migrateRows(project, apps, css = ROW_CSS) {
  const names = Object.keys(apps);
  for (const name of names) {
    project.write({
      [`${name}/package.json`]: "{}",
      [`${name}/app.css`]: css,
      [`${name}/app.jsx`]: apps[name],
    });
  }
  const entry = names.map((name) => `import "./${name}/app.jsx";`).join("");
  const html = `<style>${css}</style>${names.map((name) => `<main id="app${name}"></main>`).join("")}`;
  const plan = (name) => planMigration(openProject(project.path(name))).files;

  const before = await photograph(project, entry, html);
  for (const { path, after } of names.flatMap(plan)) writeFileSync(path, after);
  const after = await photograph(project, entry, html);

  const [old, now] = [before, after].map(({ picture }) => readPng(picture));
  const bytes = ROW_HEIGHT * old.width * 4;
  const row = ({ data }, at) => data.subarray(at * bytes, (at + 1) * bytes);
  const isChanged = (name, at) => {
    const [first, second] = [row(old, at), row(now, at)];
    const tolerance = apps[name].includes("mirrored") ? FLIPPED_EDGE : 0;
    return (
      !first.equals(second) &&
      first.some((level, byte) => Math.abs(level - second[byte]) > tolerance)
    );
  };
  return {
    changed: names.filter(isChanged),
    unsettled: names.filter((name) => plan(name).length > 0),
    migrated: (after.layered - before.layered) / before.all,
  };
}

const PROPS = [
  "",
  "size={32}",
  'size="2rem" className="box"',
  "size={missing}",
  "width={40} height={40}",
  'color="red"',
  'color="red" className="muted"',
  'className="box muted"',
  'className="box" strokeWidth={1}',
  'className="box" fill={missing}',
];

/** A row of one icon under each kind of prop. `source` is its import, and names it `Glyph`. */
export const iconRow = (name, source) => `${source}
import { createRoot } from "react-dom/client";
let missing;
const row = <>${PROPS.map((props) => `<Glyph ${props} />`).join("\n")}</>;
createRoot(document.getElementById("app${name}")).render(row);`;
