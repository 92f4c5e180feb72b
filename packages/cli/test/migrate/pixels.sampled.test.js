import { countDifferentPixels, isExhaustive, sample } from "@iconlayer/test-kit";
import { compile } from "@tailwindcss/node";
import { execFile } from "node:child_process";
import { cpSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { beforeAll, describe, expect, test } from "vitest";
import { createProject } from "../support/run-cli.js";
import { iconRow, migrateRows, photograph } from "./photograph.js";
import { randomApp } from "./random-app.js";

const TSC = fileURLToPath(new URL("../../../../scripts/tsc.mjs", import.meta.url));

const ownSheet = (project) => project.read("src/app.css");

async function tailwindSheet(project) {
  const options = { base: project.dir, onDependency() {} };
  const compiler = await compile('@import "tailwindcss";', options);
  const sources = Object.values(project.snapshot("src")).join(" ");
  return compiler.build(sources.split(/[\s"]+/));
}

const FIXTURES = [
  ["migrate-app", ownSheet, { summary: "28 icons and 4 providers in 7 files; 10 left", drawn: 28 }],
  [
    "migrate-values",
    tailwindSheet,
    { summary: "13 icons and 0 providers in 4 files; 0 left", drawn: 25 },
  ],
];

describe.each(sample(FIXTURES, 1))("the fixture %s", (fixture, sheetOf, { summary, drawn }) => {
  const project = createProject();
  const photographApp = async () => {
    const html = `<style>${await sheetOf(project)}</style><div id="root"></div>`;
    return photograph(project, 'import "./src/main"', html);
  };
  let before, run;

  beforeAll(async () => {
    cpSync(new URL(`../fixtures/${fixture}`, import.meta.url), project.dir, { recursive: true });
    before = await photographApp();
    run = await project.run("migrate", "--write");
  });

  test("has the same pixels afterwards", async () => {
    const after = await photographApp();
    expect(run.stderr).toContain(`Migrated ${summary}`);
    expect([before.layered, after.layered, after.all]).toEqual([0, drawn, before.all]);
    expect(countDifferentPixels(before.picture, after.picture)).toBe(0);
  });

  test("type-checks afterwards, with no import left unused", async () => {
    const checking = promisify(execFile)(process.execPath, [TSC], { cwd: project.dir });
    expect(await checking.catch((error) => error)).toEqual({ stdout: "", stderr: "" });
  });

  test("is not changed by a second run, which leaves the same things", async () => {
    const once = project.snapshot("src");
    const again = await project.run("migrate", "--write");
    expect(project.snapshot("src")).toEqual(once);
    expect(again.stderr).toContain(`Nothing to migrate; ${summary.split("; ")[1]}.`);
  });

  test("would show a migration that forgot a default size", async () => {
    for (const [path, text] of Object.entries(project.snapshot("src"))) {
      project.write({ [`src/${path}`]: text.replace(" size={24}", "") });
    }
    const { picture } = await photographApp();
    expect(countDifferentPixels(before.picture, picture)).toBeGreaterThan(0);
  });
});

test("each library that renders a plain <svg> keeps its pixels", async () => {
  const imports = {
    radix: 'import { HeartIcon as Glyph } from "@radix-ui/react-icons";',
    remix: 'import { RiHeartLine as Glyph } from "@remixicon/react";',
    feather: 'import { Heart as Glyph } from "react-feather";',
    bootstrap: 'import { Heart as Glyph } from "react-bootstrap-icons";',
    octicons: 'import { HeartIcon as Glyph } from "@primer/octicons-react";',
    carbon: 'import Glyph from "@carbon/icons-react/es/Favorite";',
    iconoir: 'import { Heart as Glyph } from "iconoir-react";',
    iconsax: 'import { Heart as Glyph } from "iconsax-reactjs";',
  };
  const project = createProject();
  const rows = Object.entries(imports).map(([name, source]) => [name, iconRow(name, source)]);
  const result = await migrateRows(project, Object.fromEntries(rows));
  expect(result).toMatchObject({ changed: [], unsettled: [] });
  for (const [name] of rows) {
    expect(project.read(`${name}/app.jsx`).split("<Icon ").length, name).toBeGreaterThan(5);
  }
});

test("random apps keep their pixels, and a second run changes none of them", async () => {
  const first = Number(process.env.SEED ?? 1);
  const length = Number(process.env.APPS ?? (isExhaustive ? 250 : 20));
  const seeds = Array.from({ length }, (_, at) => first + at);
  const apps = Object.fromEntries(seeds.map((seed) => [seed, randomApp(seed)]));
  const result = await migrateRows(createProject(), apps);
  expect(result).toMatchObject({ changed: [], unsettled: [] });
  // Leaving everything alone would pass too.
  expect(result.migrated).toBeGreaterThan(1 / 4);
});
