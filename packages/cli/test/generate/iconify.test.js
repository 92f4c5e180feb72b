import { readFileSync, unlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { loadModule, weightsOf } from "../support/load-icons.js";
import { createProject } from "../support/run-cli.js";

const pathOf = (drawing) => /"d":"(.+?)"/.exec(JSON.stringify(drawing))[1];

test("styles become weights, and the name drops the style's word", async () => {
  const project = createProject();
  const chosen = {
    mdi: "heart,star-outline,alarm-light,format-bold,favorite",
    solar: "home=solar",
    ic: "outline-lock,round-lock",
    heroicons: "bell,bell-20-solid",
    "fa6-solid": "anchor",
  };
  const sources = Object.entries(chosen).map(([set, names]) => `@iconify-json/${set}:${names}`);
  const { stdout, ...result } = await project.run("generate", ...sources, "--out", "out");
  expect(result).toEqual({ code: 0, stderr: "" });
  const { icons } = await loadModule(project);
  expect(weightsOf(icons)).toEqual({
    heart: "regular fill",
    star: "regular fill",
    "alarm-light": "regular fill",
    "format-bold": "regular",
    favorite: "regular fill",
    solar: "regular fill duotone",
    lock: "regular fill duotone",
    "lock-round": "regular",
    bell: "regular fill",
    "bell-20": "fill",
    anchor: "regular",
  });

  const bodyOf = (set, name) =>
    JSON.parse(readFileSync(project.path(`node_modules/@iconify-json/${set}/icons.json`))).icons[
      name
    ].body;
  for (const [drawing, set, name] of [
    [icons.heart.weights.regular, "mdi", "heart-outline"],
    [icons.heart.weights.fill, "mdi", "heart"],
    [icons.solar.weights.regular, "solar", "home-linear"],
    [icons.solar.weights.fill, "solar", "home-bold"],
    [icons.solar.weights.duotone, "solar", "home-bold-duotone"],
    [icons.lock.weights.fill, "ic", "baseline-lock"],
  ]) {
    expect(bodyOf(set, name)).toContain(pathOf(drawing));
  }
  const credit = /Solar by .*, from @iconify-json\/solar [\d.]+, CC BY 4\.0 licence: https:/;
  expect(stdout).toMatch(credit);
  expect(project.read("out/solar.ts")).toMatch(credit);
});

/** A project whose only package is a small set of our own. */
function withSet(data, info = {}) {
  const project = createProject();
  unlinkSync(project.path("node_modules"));
  project.write({
    "node_modules/@iconify-json/own/package.json":
      '{ "name": "@iconify-json/own", "version": "1.0.0" }',
    "node_modules/@iconify-json/own/icons.json": JSON.stringify({ prefix: "own", ...data }),
    "node_modules/@iconify-json/own/info.json": JSON.stringify(info),
  });
  return project;
}

const line = (width) => ({
  body: `<path fill="none" stroke="currentColor" stroke-width="${width}" d="M1 1h9"/>`,
});

test("aliases, flips and sizes are Iconify's, and a bold in strokes stays bold", async () => {
  const project = withSet(
    {
      width: 20,
      height: 10,
      icons: { left: line(1), "left-bold": line(3), old: { ...line(1), hidden: true } },
      aliases: {
        right: { parent: "left", hFlip: true },
        back: { parent: "left" },
        loop: { parent: "loop" },
      },
    },
    { name: "Own\nthrow 1", license: { title: "MIT" } },
  );
  expect(await project.run("generate", "@iconify-json/own", "--out", "out")).toMatchObject({
    code: 0,
  });
  const { icons } = await loadModule(project);
  expect(weightsOf(icons)).toEqual({ left: "regular bold", right: "regular" });
  expect(icons.right.weights.regular[1].viewBox).toBe("0 0 20 10");
  expect(JSON.stringify(icons.right)).toContain("matrix(-1");

  await project.run("generate", "@iconify-json/own:back,old", "--out", "out");
  expect(weightsOf((await loadModule(project)).icons)).toEqual({
    back: "regular bold",
    old: "regular",
  });
});

test("a sprite and a catalog take a set, with its colours and its licence", async () => {
  const project = createProject();
  await project.run("sprite", "@iconify-json/mdi:heart", "--out", "out", "--inline");
  expect(project.read("out/sheet.ts")).toContain("Apache 2.0 licence");
  await project.run(
    "catalog",
    "@iconify-json/flat-color-icons",
    "--out",
    "catalog",
    "--shards",
    "1",
  );
  expect(project.read("catalog/shards/0.js")).toMatch(/MIT licence.*"fill":"#/s);
});

test.each([
  [
    "@iconify-json/own:hart",
    1,
    /own:hart: version 1\.0\.0 has no such icon.*iconlayer search hart/,
  ],
  ["@iconify-json/own:constructor", 1, /has no such icon/],
  ["@iconify-json/own:cut", 1, /own:cut: .*line 1/],
  ["@iconify-json/absent", 1, /npm install --save-dev @iconify-json\/absent/],
])("%s exits %i", async (source, code, message) => {
  const project = withSet({ icons: { heart: line(1), cut: { body: "<g>" } } });
  expect(await project.run("generate", source, "--out", "out")).toMatchObject({
    code,
    stderr: expect.stringMatching(message),
  });
});

test("a set from another tool is read: a byte-order mark, numbers as text, and null", async () => {
  const icons = {
    text: { ...line(1), width: "20" },
    none: { ...line(1), width: null },
    gone: null,
  };
  const project = withSet({});
  project.write({
    "node_modules/@iconify-json/own/icons.json": `\uFEFF${JSON.stringify({ prefix: "own", width: 32, height: "10", icons, aliases: null })}`,
  });
  expect(await project.run("generate", "@iconify-json/own", "--out", "out")).toMatchObject({
    code: 0,
  });
  const made = Object.values((await loadModule(project)).icons);
  expect(made.map(({ weights }) => weights.regular[1].viewBox)).toEqual(["0 0 32 10", "0 0 20 10"]);
});

test.each([
  [{ icons: { a: { ...line(1), width: "wide" } } }, /own:a: .*Its width is "wide"\. Give a number/],
  [{ icons: { a: { body: 5 } } }, /own:a: .*It has no body/],
  [{ icons: [] }, /own[\\/]icons\.json \(it has no "icons"\)/],
])("the error for %j names the set and the cause", async (data, message) => {
  const { code, stderr } = await withSet(data).run("generate", "@iconify-json/own:a", "-o", "out");
  expect([code, stderr]).toEqual([1, expect.stringMatching(message)]);
});

test("an unexpected error takes one line that names its source, and --stack shows more", async () => {
  const project = withSet({ icons: { a: line(1) } }, { license: { title: { toString: 1 } } });
  const args = ["generate", "@iconify-json/own", "--out", "out"];
  const [plain, full] = await Promise.all([project.run(...args), project.run(...args, "--stack")]);
  expect([plain.code, full.code]).toEqual([1, 1]);
  expect(plain.stderr).toMatch(/^error: @iconify-json\/own: .*--stack.*\n$/);
  expect(full.stderr).toMatch(/TypeError.*\n\s+at /);
});
