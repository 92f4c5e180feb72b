import { expect, test, vi } from "vitest";
import { add, inFolder, logo, svg } from "../support/artwork.js";
import { renderHtml } from "../support/generated-code.js";
import { createProject, startCli } from "../support/run-cli.js";

const create = (more) => createProject(inFolder("svg", { add, logo, ...more }));
const sprite = (project, ...args) => project.run("sprite", "--out", "out", ...args);
const sheets = (project) => Object.keys(project.snapshot("public"));
const names = (project) => project.read("out/names.ts").match(/(?<=\| ").+(?=")/g);

test("icons refer to a sheet whose name follows its content", async () => {
  const project = create();
  project.write({ "public/sprite.00000000.svg": "mine" });
  await sprite(project, "svg", "--base-url", "/assets");
  const first = sheets(project)[1];
  const html = await renderHtml(project, 'import { Logo } from "./out";', "<Icon icon={Logo} />");
  expect(html).toMatch(RegExp(`^<svg [^>]+><use href="/assets/${first}#logo"[^>]*></use></svg>$`));
  expect(await sprite(project, "svg", "--base-url", "/assets/", "--check")).toMatchObject({
    code: 0,
  });

  const before = project.snapshot("out");
  project.write({ "svg/logo.svg": logo.replace("#e11", "#e12") });
  expect(await sprite(project, "svg", "--base-url", "/assets", "--check")).toMatchObject({
    code: 1,
  });
  await sprite(project, "svg", "--base-url", "/assets");
  expect(sheets(project)).toEqual(["sprite.00000000.svg", expect.not.stringContaining(first)]);
  expect(project.read("out/add.ts")).toBe(before["add.ts"]);

  await sprite(project, "svg", "--inline");
  expect(project.snapshot("public")).toEqual({ "sprite.00000000.svg": "mine" });
});

test("two sprites share a public folder, and a sheet is never read as an icon", async () => {
  const project = create();
  for (const out of ["other", "out", "out"]) {
    await project.run("sprite", "svg", "--out", out, "--public", "svg");
  }
  expect(Object.keys(project.snapshot("svg")).filter((it) => /^sprite/.test(it))).toHaveLength(2);
  expect(names(project)).toEqual(["add", "logo"]);
});

test("library icons are found by any spelling, and can be renamed", async () => {
  const project = create();
  const { code } = await sprite(
    project,
    "svg",
    "lucide-react:Trash, arrow-left,TrashIcon,Heart=like",
    "@phosphor-icons/react:HeartIcon,camera",
    "tabler:IconBell,IconHome2",
    "react-icons/fi:FiStar",
  );
  expect(code).toBe(0);
  expect(names(project).join(" ")).toBe(
    "add arrow-left bell camera fi-star heart home-2 like logo trash",
  );
  expect(project.read(`public/${sheets(project)[0]}`)).toMatch(
    /<metadata>Icons from lucide-react [\d.]+, ISC licence/,
  );
});

test("a whole library goes in without a collision", async () => {
  const project = create();
  const { stdout } = await sprite(project, "@heroicons/react/16/solid");
  const { length } = Object.keys(await import("@heroicons/react/16/solid"));
  expect(stdout).toContain(`${length} icons`);
});

test("--weights and --no-derive leave weights out", async () => {
  const project = create();
  const weights = async (...flags) => {
    await sprite(project, "lucide-react:Mail", "@phosphor-icons/react:Heart", ...flags);
    return ["mail", "heart"].map(
      (name) => /weights: { (.+?) }/.exec(project.read(`out/${name}.ts`))[1],
    );
  };
  const all = "thin, light, regular, bold, fill, duotone";
  expect(await weights()).toEqual([all, all]);
  expect(await weights("--no-derive")).toEqual(["regular", all]);
  expect(await weights("--weights", "fill,regular")).toEqual(["regular, fill", "regular, fill"]);
  expect(project.read(`public/${sheets(project)[0]}`)).not.toContain("heart_bold");
});

test("lists unknown icons, bad files and collisions together", async () => {
  const project = create({ bad: "<svg" });
  const { code, stderr } = await sprite(project, "svg", "lucide-react:Hart,Plus=add");
  expect(code).toBe(1);
  expect(stderr).toMatch(
    /3 problems.*bad\.svg.*lucide-react:Hart: .* has no such icon.*add\.svg and lucide-react:Plus would both be the icon "add"/s,
  );
});

test("warns of an animation, which stays inline, and of another origin", async () => {
  const project = create({
    pulse: svg('<circle r="4"><animate attributeName="r" to="9" dur="1s"/></circle>'),
  });
  const { code, stderr } = await sprite(project, "svg", "--base-url", "https://cdn.example/");
  expect(code).toBe(0);
  expect(stderr).toMatch(/another origin.*pulse\.svg: stays inline/s);
  expect(project.read("out/pulse.ts")).toContain('["animate"');
});

test("warns of a base URL that is relative by accident", async () => {
  const { stderr } = await sprite(create(), "svg", "--base-url", "assets");
  expect(stderr).toMatch(/blank on a nested route. Write \/assets\//);
});

test("an Illustrator file's class rules do not keep it out of the sheet", async () => {
  const project = create({
    logo: svg('<style>.st0{fill:#0a0}.st0,.st1{opacity:.5}</style><circle class="st0" r="4"/>'),
  });
  expect(await sprite(project, "svg")).toMatchObject({ code: 0, stderr: "" });
  expect(project.read(`public/${sheets(project)[0]}`)).toMatch(/<circle [^>]*id="logo"/);
});

test("--watch writes a new sheet", async () => {
  const project = create();
  const args = ["sprite", "svg", "--out", "out", "--watch"];
  const { child, output, exited } = startCli(args, { cwd: project.dir });
  try {
    await vi.waitFor(() => expect(output.stdout).toContain("Watching"), { timeout: 60_000 });
    project.write({ "svg/third.svg": svg('<circle r="7"/>') });
    await vi.waitFor(() => expect(output.stdout).toContain("3 icons"), { timeout: 60_000 });
    expect(Object.values(project.snapshot("public"))).toEqual([expect.stringContaining('"third"')]);
  } finally {
    child.kill();
    await exited;
  }
});

test.each([
  [0, "--help", /Examples:\n {2}iconlayer sprite svg --out/],
  [2, "", /missing required argument/],
  [2, "react-icons", /has several sets.*react-icons\/fa6/],
  [2, "lucide-raect:Heart", /neither a folder nor a library.*lucide-react/],
  [2, "lucide-react:Heart=a=b", /Write Heart, or Heart=like/],
  [2, "svg --public svg/add.svg", /That is a file/],
  [2, "lucide-react:", /names no icon/],
  [2, "lucide-react:Heart --watch", /needs a folder/],
  [2, "svg --weights heavy", /thin, light, regular/],
  [2, "svg --base-url data:image/svg+xml,", /refuse a sprite from a data URL/],
])("exits with %i for sprite %s", async (expected, line, message) => {
  const { code, stdout, stderr } = await sprite(create(), ...line.split(" ").filter(Boolean));
  expect(expected === 0 ? stdout : stderr).toMatch(message);
  expect(code).toBe(expected);
});

test("says when a library is not installed", async () => {
  const project = create();
  project.remove("node_modules");
  const env = { ...process.env, NODE_PATH: "" };
  const args = ["sprite", "lucide-react", "--out", "out"];
  const { code, stderr } = await startCli(args, { cwd: project.dir, env }).exited;
  expect(code).toBe(1);
  expect(stderr).toMatch(/lucide-react is not installed/);
});
