import { describe, expect, test } from "vitest";
import { add, inFolder, logo, svg } from "../support/artwork.js";
import { loadModule, weightsOf } from "../support/load-icons.js";
import { createProject } from "../support/run-cli.js";

const square = (side) => svg(`<path d="M0 0h${side}v${side}z"/>`);
const sideOf = (drawing) => Number(/h(\d+)/.exec(drawing[2][1].d)[1]);
/** A project whose files each draw another square, the first of side 1. */
const create = (...paths) =>
  createProject(
    inFolder("svg", Object.fromEntries(paths.map((path, at) => [path, square(at + 1)]))),
  );
const generate = (project, ...flags) => project.run("generate", "svg", "--out", "out", ...flags);
const numbered = (count, toPath) => Array.from({ length: count }, (_, at) => toPath(`shape${at}`));

describe("a name that the plain rules give", () => {
  test("stays, deprecated, and draws what it drew", async () => {
    const project = create(
      "heart-line",
      "heart-fill",
      "Add/Size=24, Theme=Regular",
      "Add/Size=24, Theme=Filled",
    );
    const { stdout } = await generate(project);
    expect(stdout).toMatch(/^2 icons.*\nRead "regular" as regular \(1 file\), "line" as regular/);
    expect(stdout).toMatch(/Kept 3 deprecated names.*--no-aliases/);
    const { icons, HeartLine, Add24Filled } = await loadModule(project);
    expect(weightsOf(icons)).toEqual({
      "add-24": "regular fill",
      "add-24-filled": "regular",
      "add-24-regular": "regular",
      heart: "regular fill",
      "heart-line": "regular",
    });
    expect([HeartLine, Add24Filled].map(({ weights }) => sideOf(weights.regular))).toEqual([1, 4]);
    expect(project.read("out/add-24-filled.ts")).toContain(
      '@deprecated Use `Add24` (`add-24`), with `weight="fill"`.',
    );
    expect(project.read("out/add-24.ts")).not.toContain("@deprecated");

    await generate(project, "--no-aliases");
    expect(Object.keys((await loadModule(project)).icons)).toEqual(["add-24", "heart"]);
  });

  test("stays in the output when a new file makes those rules fail, and is not invented then", async () => {
    const project = create("heart-line", "heart-fill", "star");
    await generate(project);
    project.write({ "svg/star-outline.svg": add });
    await generate(project);
    expect(Object.keys((await loadModule(project)).icons)).toEqual(["heart", "heart-line", "star"]);
    project.remove("out");
    await generate(project);
    expect(Object.keys((await loadModule(project)).icons)).toEqual(["heart", "star"]);
  });

  test("keeps its name where a component takes its export", async () => {
    const project = create("Add/Size=24, Theme=Regular", "Add/Size=24, Theme=Filled");
    expect(await generate(project, "--components")).toMatchObject({ code: 0 });
    expect(project.read("out/names.ts")).toContain('"add-24-regular": Add24Regular_');
  });

  test("stays in a sprite and a catalog, whose search leaves it out", async () => {
    const project = create("heart-line", "heart-fill");
    await project.run("sprite", "svg", "--out", "out");
    expect(project.read("out/heart-line.ts")).toContain("@deprecated");
    await project.run("catalog", "svg", "--out", "catalog");
    expect(project.read("catalog/index.d.ts")).toMatch(/"heart"\s+\| "heart-line";/);
    expect(project.read("catalog/search.js")).not.toContain("heart-line");
  });
});

test("a namesake in a category is the only icon that it renames, with a warning", async () => {
  const project = create("outline/apple", "brands/apple", "brands/github");
  const { stderr } = await generate(project, "--no-aliases");
  expect(stderr).toMatch(/apple\.svg: is called "apple-brands".*--style brands=own/);
  expect(Object.keys((await loadModule(project)).icons)).toEqual([
    "apple",
    "apple-brands",
    "github",
  ]);
});

test("a light file with no other sign of weights is a warning, until --style decides", async () => {
  const project = create("logo", "logo-light");
  expect((await generate(project)).stderr).toMatch(/light weight of "logo".*--style light=own/);
  expect((await generate(project, "--style", "light=light")).stderr).toBe("");
});

test("the --exclude that a collision spells out mends it", async () => {
  const project = create("arrow-up", "Arrow Up", "drafts/[old] one", "drafts/[old]-one", "keep");
  const { code, stderr } = await generate(project);
  expect(code).toBe(1);
  const flags = [...stderr.matchAll(/--exclude "(.+)"/g)].flatMap(([, it]) => ["--exclude", it]);
  expect(await generate(project, ...flags)).toMatchObject({ code: 0 });
  await generate(project, "--exclude", "svg/drafts", "--exclude", "arrow*");
  expect(Object.keys((await loadModule(project)).icons)).toEqual(["keep"]);
  expect(await generate(project, "--exclude", "*")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("leaves no .svg file"),
  });
});

test("repeated problems are one message with a count, until --verbose", async () => {
  const files = (content, folder) =>
    inFolder(folder, Object.fromEntries(numbered(12, (name) => [name + folder.length, content])));
  const project = createProject({ ...files("<svg><g></svg>", "svg"), ...files(svg(""), "svg/x") });
  const { stderr } = await generate(project);
  expect(stderr.trim().split("\n")).toEqual([
    expect.stringMatching(/shape05\.svg: draws nothing\. That is one of 12 such cases/),
    expect.stringMatching(/^error: 12 problems/),
    expect.stringMatching(/shape03\.svg: .*That is one of 12 such cases \(--verbose/),
  ]);
  expect((await generate(project, "--verbose")).stderr.trim().split("\n")).toHaveLength(25);
});

test("says which files kept their colours", async () => {
  const project = createProject(inFolder("svg", { add, logo }));
  expect((await generate(project)).stdout).toMatch(
    /Kept the colours of 1 file.*: svg.logo\.svg\.\n$/,
  );
  expect((await generate(project, "--color", "current")).stdout).not.toContain("Kept");
});

test("a package's font, sheet and second build are left out, and named", async () => {
  const project = create(
    ...numbered(20, (name) => `dist/svg/${name}`),
    ...numbered(20, (name) => `dist/old/svg/${name}`),
  );
  project.write(
    inFolder("svg", {
      font: svg('<defs><font id="a"><glyph unicode="a" d="M0 0h9v9z"/></font></defs>'),
      sheet: svg('<symbol id="a"><path d="M0 0h9v9z"/></symbol>'),
      "with-symbol": svg('<symbol id="a"><path d="M0 0h9v9z"/></symbol><use href="#a"/>'),
    }),
  );
  const { stdout, stderr } = await generate(project);
  expect(stdout).toMatch(/^21 icons.*as fonts or sheets: svg.font\.svg, svg.sheet\.svg/s);
  expect(stderr).toMatch(/old.svg: is left out, because it repeats.*--style old=own/);
  expect((await generate(project, "--style", "old=own")).stdout).toMatch(/^41 icons/);
});
