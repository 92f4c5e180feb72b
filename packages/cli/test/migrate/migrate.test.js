import { execFileSync } from "node:child_process";
import {
  chmodSync,
  chownSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { describe, expect, test } from "vitest";
import { createProject } from "../support/run-cli.js";

const BEFORE = `// Café
import { HeartIcon } from "@phosphor-icons/react";

export const Like = () => (
  <HeartIcon
    weight="fill" // liked
  />
);
`;
const AFTER = `// Café
import { Icon } from "@iconlayer/react";
import { HeartIcon } from "@phosphor-icons/react";

export const Like = () => (
  <Icon
    icon={HeartIcon}
    variant="active" // liked
  />
);
`;

const utf16 = (text) => Buffer.from(text, "utf16le");
const FORMS = {
  plain: (text) => Buffer.from(text),
  crlf: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  cr: (text) => Buffer.from(text.replaceAll("\n", "\r")),
  bom: (text) => Buffer.from(`\uFEFF${text}`),
  latin1: (text) => Buffer.from(text, "latin1"),
  emoji: (text) => Buffer.from(text.replace("Café", "💖 心")),
  "no-last-newline": (text) => Buffer.from(text.trimEnd()),
  utf16le: (text) => utf16(`\uFEFF${text}`),
  utf16be: (text) => utf16(`\uFEFF${text}`).swap16(),
  "utf16-unmarked": utf16,
};
const inForms = (text, names = Object.keys(FORMS)) =>
  Object.fromEntries(names.map((name) => [`${name}.tsx`, FORMS[name](text)]));
const bytesOf = (project, files) =>
  Object.fromEntries(Object.keys(files).map((path) => [path, readFileSync(project.path(path))]));

describe("iconlayer migrate", () => {
  test("keeps each file's encoding, line ends and comments", async () => {
    const project = createProject(inForms(BEFORE));
    const { code, stdout, stderr } = await project.run("migrate", "--write");
    expect([code, stdout]).toEqual([0, ""]);
    expect(stderr).toMatch(
      /^The app.*\nMigrated 10 icons and 0 providers in 10 files; 0 left\.\n$/,
    );
    expect(bytesOf(project, inForms(AFTER))).toEqual(inForms(AFTER));
  });

  test("by default writes nothing, and prints a diff that git applies", async () => {
    const names = ["plain", "crlf", "cr", "bom", "emoji", "no-last-newline"];
    const files = inForms(BEFORE, names);
    const project = createProject(files);
    const { code, stdout, stderr } = await project.run("migrate");
    expect(code).toBe(0);
    expect(stderr).toContain(
      "Would migrate 6 icons and 0 providers in 6 files; 0 left. Run with --write",
    );
    expect(bytesOf(project, files)).toEqual(files);
    execFileSync("git", ["apply", "--whitespace=nowarn"], { cwd: project.dir, input: stdout });
    expect(bytesOf(project, files)).toEqual(inForms(AFTER, names));
  });

  test("keeps a file's mode, and writes through a link once", async () => {
    const project = createProject({ "real.tsx": BEFORE });
    chmodSync(project.path("real.tsx"), 0o750);
    symlinkSync("real.tsx", project.path("link.tsx"));
    expect((await project.run("migrate", "--write")).code).toBe(0);
    expect(project.read("real.tsx")).toBe(AFTER);
    expect(statSync(project.path("real.tsx")).mode & 0o777).toBe(0o750);
    expect(lstatSync(project.path("link.tsx")).isSymbolicLink()).toBe(true);
  });

  test("does not follow a link out of the folder", async () => {
    const project = createProject({ "shared.tsx": BEFORE, "src/own.tsx": BEFORE });
    symlinkSync("../shared.tsx", project.path("src/link.tsx"));
    await project.run("migrate", "src", "--write");
    expect([project.read("shared.tsx"), project.read("src/own.tsx")]).toEqual([BEFORE, AFTER]);
  });

  test.runIf(process.getuid?.() === 0)("run as root, keeps a file's owner", async () => {
    const project = createProject({ "a.tsx": BEFORE });
    chownSync(project.path("a.tsx"), 1234, 4321);
    await project.run("migrate", "--write");
    expect(project.read("a.tsx")).toBe(AFTER);
    expect(statSync(project.path("a.tsx"))).toMatchObject({ uid: 1234, gid: 4321 });
  });

  test("keeps the bytes of any code page, and escapes for letters that it lacks", async () => {
    // 心臓 in Shift JIS, and € and … in Windows-1252.
    const head = '// \x90\x53\x91\x9f \x80 \x85\nimport { IconContext } from "react-icons";\n';
    const jsx =
      '<IconContext.Provider value={{ className: "\\u5fc3" }}>\x85\xa0</IconContext.Provider>;';
    const project = createProject({ "a.tsx": Buffer.from(head + jsx, "latin1") });
    await project.run("migrate", "--write");
    expect(readFileSync(project.path("a.tsx"), "latin1")).toBe(
      '// \x90\x53\x91\x9f \x80 \x85\nimport { IconProvider } from "@iconlayer/react";\n<IconProvider className={"\\u5fc3"}>\x85\xa0</IconProvider>;',
    );
  });

  test("asks before it lets the layer's stylesheet realign icons", async () => {
    const project = createProject({
      "a.tsx": BEFORE,
      "b.js": 'import "@iconlayer/react/styles.css";',
    });
    expect(await project.run("migrate", "--write")).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/b\.js:1.*--accept-stylesheet/),
    });
    expect(project.read("a.tsx")).toBe(BEFORE);
    await project.run("migrate", "--write", "--accept-stylesheet");
    expect(project.read("a.tsx")).toBe(AFTER);
  });

  test("puts every file back when one cannot be written", async () => {
    // With the suffix of its draft, this name is too long for any file system.
    const files = { "src/a.tsx": BEFORE, [`src/${"z".repeat(250)}.tsx`]: BEFORE };
    const project = createProject(files);
    const before = project.snapshot("src");
    const { code, stderr } = await project.run("migrate", "--write");
    expect(code).toBe(1);
    expect(stderr).toMatch(/zz\.tsx cannot be written \(\w+\), so every file is as it was/);
    expect(project.snapshot("src")).toEqual(before);
  });

  test("lists what it left and why, and goes on past a file that does not parse", async () => {
    const project = createProject({
      "good.tsx": BEFORE,
      "broken.tsx": "\nconst a = <div>;",
      "ignored.tsx": BEFORE,
      ".gitignore": "ignored.tsx",
      "left.tsx": `import { House } from "lucide-react";
register(House);
export const Home = (props) => <House {...props} />;`,
    });
    const { code, stderr } = await project.run("migrate", "--write");
    expect(code).toBe(0);
    expect(stderr).toMatch(/broken\.tsx:2 {2}the whole file: Unexpected/);
    expect(stderr).toContain("left.tsx:2  House: it cannot be followed from here");
    expect(stderr).toContain("left.tsx:3  House: what {...props} gives it");
    expect([project.read("good.tsx"), project.read("ignored.tsx")]).toEqual([AFTER, BEFORE]);
  });

  test("writes only inside the folder, and minds a provider outside it", async () => {
    const main = `import { IconContext } from "@phosphor-icons/react";
import { Like } from "./part/like";
export const App = () => <IconContext.Provider value={{ size: 40 }}><Like /></IconContext.Provider>;`;
    const project = createProject({
      "package.json": "{}",
      "main.tsx": main,
      "part/like.tsx": BEFORE,
    });
    const { stderr } = await project.run("migrate", "part", "--write");
    expect(stderr).toContain(
      "may get its size from the provider at main.tsx:3, which is not migrated",
    );
    expect([project.read("main.tsx"), project.read("part/like.tsx")]).toEqual([main, BEFORE]);
  });

  test("works with nothing installed, and says what to install", async () => {
    const project = createProject({ "like.tsx": BEFORE });
    project.remove("node_modules");
    const { stderr } = await project.run("migrate", "--write");
    expect(project.read("like.tsx")).toBe(AFTER);
    expect(stderr).toContain("@iconlayer/react, which is not installed");
  });

  test("exits 2 for a folder that is missing, and 0 for an empty one", async () => {
    const project = createProject();
    mkdirSync(project.path("empty"));
    expect(await project.run("migrate", "nowhere")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("nowhere does not exist"),
    });
    expect(await project.run("migrate", "empty")).toMatchObject({
      code: 0,
      stderr: "Nothing to migrate; 0 left.\n",
    });
  });
});
