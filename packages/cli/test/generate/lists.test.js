import { existsSync, readdirSync } from "node:fs";
import { openIconSet } from "@iconlayer/scan";
import { expect, test } from "vitest";
import { loadModule } from "../support/load-icons.js";
import { createProject } from "../support/run-cli.js";

test("sixty icons can be listed in the argument, or in a file", async () => {
  const project = createProject();
  const items = openIconSet("lucide-react", project.dir)
    .icons.slice(0, 60)
    .map(({ name }, at) => `${name}=meaning-${at}`);
  project.write({ "icons.txt": `\uFEFF# Ours\r\n\r\n${items.join(" # note\r\n")}` });
  const results = await Promise.all([
    project.run("generate", `lucide:${items}`, "--out", "out"),
    project.run("generate", "lucide:@icons.txt", "--out", "listed"),
  ]);
  expect(results).toMatchObject([{ code: 0 }, { code: 0 }]);
  expect(Object.keys((await loadModule(project)).icons)).toHaveLength(60);
  expect(project.snapshot("listed")).toEqual(project.snapshot("out"));
});

test.each([
  ["bad.txt", 'Cannot read "Star=" in bad.txt:2'],
  ["absent.txt", "Cannot read the list absent.txt"],
])("the list %s is refused", async (file, message) => {
  const project = createProject({ "bad.txt": "Heart\nStar=" });
  expect(await project.run("generate", `lucide:@${file}`, "--out", "out")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});

test("the next run removes what a killed one left, and nothing else", async () => {
  const running = `out/.iconlayer-${process.pid}-abcdef/0.new`;
  const project = createProject({
    "kill.cjs": `require("fs").renameSync = () => process.kill(process.pid, "SIGKILL");
      require("module").syncBuiltinESMExports();`,
    "out/.iconlayer-backup/notes.txt": "mine",
    [running]: "",
  });
  const args = ["generate", "lucide:Heart", "--out", "out"];
  const stages = () => readdirSync(project.path("out")).filter((name) => name.startsWith("."));
  await project.runWith("kill.cjs", ...args);
  project.write({ "out/.iconlayer-Ab12Cd/0.old": "" });
  expect(stages()).toHaveLength(4);
  await project.run(...args);
  expect(stages()).toEqual([`.iconlayer-${process.pid}-abcdef`, ".iconlayer-backup"]);
  expect(existsSync(project.path("out/heart.ts"))).toBe(true);
});
