import fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { add, addBold, duotone, inFolder, logo, stroked, svg } from "../support/artwork.js";
import { createProject, startCli } from "../support/run-cli.js";

const create = (more) =>
  createProject(inFolder("svg", { add, "bold/add": addBold, logo, ...more }));
const generate = (project, ...flags) => project.run("generate", "svg", "--out", "out", ...flags);

test("writes a module for each icon, an index and a name map", async () => {
  const project = create();
  expect(await generate(project)).toEqual({
    code: 0,
    stdout:
      "2 icons in out: 4 files written, 0 removed, 0 unchanged.\n" +
      'Read no word as regular (2 files), "bold" as bold (1 file).\n' +
      `Kept the colours of 1 file, which \`color\` will not change: ${join("svg", "logo.svg")}.\n`,
    stderr: "",
  });
  const files = project.snapshot("out");
  expect(Object.keys(files)).toEqual(["add.ts", "index.ts", "logo.ts", "names.ts"]);
  expect(files["add.ts"]).toContain("Add: _Glyph = { iconlayer: 1, weights: { regular, bold } };");
  expect(files["add.ts"]).toContain('d: "M12 5v14m-7-7h14"');

  const [, base64] = /!\[logo\]\(data:image\/svg\+xml;base64,(.+)\)/.exec(files["logo.ts"]);
  expect(atob(base64)).toMatch(/^<svg xmlns=.*<circle [^>]*fill="#e11"/);
});

test("the output does not depend on the place, the locale or the order of the files", async () => {
  const files = Object.entries(inFolder("svg", { zoo: add, Äpfel: logo, Item: add, chat: logo }));
  const [first, second] = [files, files.toReversed()].map((it) =>
    createProject(Object.fromEntries(it)),
  );
  await generate(first);
  const env = { ...process.env, LC_ALL: "tr_TR.UTF-8" };
  await startCli(["generate", second.path("svg"), "-o", second.path("out")], { env }).exited;
  expect(second.snapshot("out")).toEqual(first.snapshot("out"));
});

test("--color decides what follows the icon's colour", async () => {
  const project = create();
  const colors = async (...flags) => {
    await generate(project, ...flags);
    return [
      project.read("out/add.ts").includes("#1C274C"),
      project.read("out/logo.ts").includes("#e11"),
    ];
  };
  expect(await colors()).toEqual([false, true]);
  expect(await colors("--color", "keep")).toEqual([true, true]);
  expect(await colors("--color", "current")).toEqual([false, false]);
});

test("another style gives icons of its own until --style maps it", async () => {
  const project = create({ "broken/add": stroked("M12 5v4") });
  await generate(project);
  expect(project.read("out/add-broken.ts")).toContain("export const AddBroken");
  await generate(project, "--style", "Broken=light", "--style", "bold=fill");
  expect(project.read("out/add.ts")).toContain("weights: { light, regular, fill }");
  expect(fs.existsSync(project.path("out/add-broken.ts"))).toBe(false);
});

test("warns of what is probably a mistake, and goes on", async () => {
  const project = create({
    "add-duotone": add,
    "logo-bulk": duotone,
    "traffic-light": add,
    scripted: svg('<script>alert(1)</script><path d="M0 0h9v9z" onclick="alert(2)"/>'),
    unsized: svg('<path d="M0 0h9v9z"/>', ""),
    empty: svg(""),
  });
  const { code, stderr } = await generate(project);
  expect(code).toBe(0);
  expect(stderr.trim().split("\n")).toEqual(
    [
      /add-duotone\.svg: is a duotone with no secondary layer/,
      /empty\.svg: draws nothing/,
      /scripted\.svg: left out .*<script>, onclick/,
      /unsized\.svg: has no viewBox/,
      /traffic-light\.svg: is read as "traffic".*traffic-light-regular\.svg/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  expect(project.read("out/scripted.ts")).not.toContain("alert");
  expect(project.read("out/logo.ts")).toContain("--icon-secondary-opacity");
});

test("lists every bad file and collision in one run, and leaves the output whole", async () => {
  const project = create();
  await generate(project);
  const before = project.snapshot("out");
  project.write(
    inFolder("svg", {
      add: logo,
      cut: "<svg>\n  <path></g>\n</svg>",
      page: "<!doctype html><html></html>",
      blank: "",
      huge: svg(" ".repeat(5_000_001)),
      "arrow-up": add,
      "Arrow Up": add,
      h1: add,
      "h-1": add,
      "logo-icon": add,
    }),
  );
  const { code, stdout, stderr } = await generate(project, "--components");
  expect({ code, stdout }).toEqual({ code: 1, stdout: "" });
  for (const pattern of [
    /^error: 7 problems/,
    /cut\.svg: .*line 2, column \d/,
    /page\.svg: /,
    /blank\.svg: /,
    /huge\.svg: is past 5 MB/,
    /Arrow Up\.svg and svg.arrow-up\.svg would both be the regular weight of "arrow-up"/,
    /h-1\.svg and svg.h1\.svg would both be the export H1/,
    /logo-icon\.svg and svg.logo\.svg would both be the export LogoIcon/,
  ]) {
    expect(stderr).toMatch(pattern);
  }
  expect(project.snapshot("out")).toEqual(before);
});

test("removes and overwrites only its own files", async () => {
  const project = create();
  project.write({ "out/mine.ts": "mine" });
  await generate(project);
  project.remove("svg/logo.svg");
  await generate(project, "--format", "js");
  const before = project.snapshot("out");
  expect(Object.keys(before).join(" ")).toBe(
    "add.d.ts add.js index.d.ts index.js mine.ts names.d.ts names.js",
  );

  project.write({ "svg/mine.svg": add });
  const { code, stderr } = await generate(project);
  expect(code).toBe(1);
  expect(stderr).toMatch(/mine\.ts: Iconlayer did not generate it/);
  expect(project.snapshot("out")).toEqual(before);
});

test("--check passes on fresh output alone, and never writes", async () => {
  const project = create();
  expect(await generate(project, "--check")).toMatchObject({ code: 1 });
  expect(fs.existsSync(project.path("out"))).toBe(false);
  await generate(project);
  expect(await generate(project, "--check")).toMatchObject({ code: 0 });

  const before = project.snapshot("out");
  project.write({ "svg/logo.svg": add });
  const { code, stderr } = await generate(project, "--check");
  expect(code).toBe(1);
  expect(stderr).toMatch(/out of date.\n {2}out.logo\.ts: differs\nRun/);
  expect(project.snapshot("out")).toEqual(before);
});

test("reads files as they are saved, follows links once, and skips what is hidden", async () => {
  const project = create();
  project.write({
    "svg/Wide.SVG": Buffer.from(`\ufeff${add}`, "utf16le"),
    "svg/._add.svg": "\0\x05\x16\x07",
    "svg/notes.txt": "",
    "shared/linked.svg": add,
  });
  fs.symlinkSync(project.path("shared"), project.path("svg/shared"), "junction");
  fs.symlinkSync(project.path("svg"), project.path("svg/loop"), "junction");
  expect(await generate(project)).toMatchObject({ code: 0, stderr: "" });
  expect(project.read("out/names.ts")).toMatch(/"add"\s+\| "linked"\s+\| "logo"\s+\| "wide";/);
  expect(project.read("out/wide.ts")).toContain("M12 5v14m-7-7h14");
});

test("--watch follows edits, new folders and removals, and outlives a bad file", async () => {
  const project = create();
  const args = ["generate", "svg", "--out", "svg/out", "--watch"];
  const { child, output, exited } = startCli(args, { cwd: project.dir });
  const until = (check) => vi.waitFor(check, { timeout: 60_000 });
  try {
    await until(() => expect(output.stdout).toContain("Watching svg."));
    project.write({ "svg/logo.svg": "<svg><g></svg>" });
    await until(() => expect(output.stderr).toContain("logo.svg"));
    expect(project.read("svg/out/logo.ts")).toContain("#e11");
    project.write({ "svg/logo.svg": stroked("M1 2h3"), "svg/thin/add.svg": add });
    await until(() => expect(project.read("svg/out/logo.ts")).toContain("M1 2h3"));
    await until(() => expect(project.read("svg/out/add.ts")).toContain("thin, regular, bold"));
    project.remove("svg/bold");
    await until(() => expect(project.read("svg/out/add.ts")).toContain("{ thin, regular }"));

    // A design tool's export replaces the whole folder.
    project.remove("svg");
    await until(() => expect(output.stderr).toContain("svg does not exist"));
    project.write({ "svg/fresh.svg": add });
    await until(() => expect(project.read("svg/out/index.ts")).toContain("Fresh"));
  } finally {
    child.kill();
    await exited;
  }
});

describe("exit codes", () => {
  test.each([
    [0, "generate --help", /Examples:\n {2}iconlayer generate svg --out/],
    [1, "generate empty -o out", /empty has no \.svg files/],
    [2, "generate svg", /--out <dir>' not specified/],
    [2, "generate svg -o svg/add.svg", /That is a file/],
    [2, "generate svg -o ", /Name a folder/],
    [2, "generate nowhere -o out", /nowhere does not exist/],
    [2, "generate nowhere -o out --watch", /nowhere does not exist/],
    [2, "generate svg/add.svg -o out", /add\.svg is not a folder/],
    [2, "generate svg -o out --style broken=heavy", /thin, light, regular/],
    [2, "generate svg -o out --color red", /auto, keep, current/],
    [2, "generate svg -o out --check --watch", /cannot be used with/],
  ])("%i for %s", async (expected, line, message) => {
    const project = create();
    project.write({ "empty/readme.txt": "" });
    const { code, stdout, stderr } = await project.run(...line.split(" "));
    expect(expected === 0 ? stdout : stderr).toMatch(message);
    expect(code).toBe(expected);
    expect(fs.existsSync(project.path("out"))).toBe(false);
  });
});
