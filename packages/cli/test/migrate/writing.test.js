import { symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { applyPatch } from "diff";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { diffOf } from "../../src/rewrite/diff-of.js";
import { createProject } from "../support/run-cli.js";

describe("a run that is killed halfway", () => {
  const part = `import { HeartIcon } from "@phosphor-icons/react";
export default () => <HeartIcon />;`;
  const FILES = {
    "package.json": "{}",
    "src/app.jsx": `import { IconContext } from "@phosphor-icons/react";
import B from "./b";
import C from "./c";
export const App = () => <IconContext.Provider value={{ size: 40 }}><B /><C /></IconContext.Provider>;`,
    "src/b.jsx": part,
    "src/c.jsx": part,
    "kill.cjs": `const fs = require("fs");
const { renameSync } = fs;
fs.renameSync = (from, to) => to.endsWith("c.jsx") ? process.kill(process.pid, "SIGKILL") : renameSync(from, to);
require("module").syncBuiltinESMExports();`,
  };
  async function killed() {
    const project = createProject(FILES);
    await project.runWith("kill.cjs", "migrate", "--write");
    expect(project.read("src/app.jsx")).toContain("<IconProvider");
    expect(project.read("src/c.jsx")).toBe(part);
    return project;
  }

  test("and run again ends as a whole run does", async () => {
    const whole = createProject(FILES);
    const [project] = await Promise.all([killed(), whole.run("migrate", "--write")]);
    expect(await project.run("migrate")).toMatchObject({
      code: 1,
      stdout: "",
      stderr: expect.stringContaining("Run with --write"),
    });
    expect((await project.run("migrate", "src", "--write")).stderr).toContain("Put 2 files back");
    expect(project.snapshot("src")).toEqual(whole.snapshot("src"));
    expect(() => project.read(".iconlayer-undo.json")).toThrow("ENOENT");
  });

  test("is not undone over a later edit", async () => {
    const project = await killed();
    project.write({ "src/b.jsx": `${project.read("src/b.jsx")} // mine` });
    const before = project.snapshot("src");
    expect(await project.run("migrate", "--write")).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/edited since.*\n {2}src\/b\.jsx\n.*delete \.iconlayer-undo/),
    });
    expect(project.snapshot("src")).toEqual(before);
  });
});

test("the project's Prettier formats the files that it had formatted", async () => {
  const tidy = `import { House } from 'lucide-react'

export const A = () => <House className="some long names" />
`;
  const project = createProject({
    "app/.prettierrc": '{ "semi": false, "singleQuote": true, "printWidth": 60 }',
    "app/.prettierignore": "ignored.tsx",
    "app/tidy.tsx": tidy,
    "app/ignored.tsx": tidy,
    "app/untidy.tsx": `${tidy}let  b`,
    "app/node_modules/.keep": "",
  });
  const prettier = dirname(createRequire(import.meta.url).resolve("prettier/package.json"));
  symlinkSync(prettier, project.path("app/node_modules/prettier"), "junction");
  await project.run("migrate", "app", "--write");
  expect(project.read("app/tidy.tsx")).toContain("() => (\n  <Icon\n    icon={House}\n");
  for (const name of ["ignored", "untidy"]) {
    expect(project.read(`app/${name}.tsx`)).toContain("() => <Icon icon={House} size={24} class");
  }
});

test.each([
  ["short", 0, 30, 200],
  ["too long for the shortest one", 2500, 3000, 4],
])("a diff that is %s gives the new text", (_, minLength, maxLength, numRuns) => {
  const line = fc.constantFrom(..."abcdefgh", "", "\r");
  const text = fc.array(line, { minLength, maxLength }).map((lines) => lines.join("\n"));
  const property = fc.property(text, text, (before, after) => {
    const diff = diffOf({ path: "a", before: Buffer.from(before), after: Buffer.from(after) });
    expect(applyPatch(before, diff.toString(), { autoConvertLineEndings: false })).toBe(after);
  });
  fc.assert(property, { seed: 1, numRuns });
});
