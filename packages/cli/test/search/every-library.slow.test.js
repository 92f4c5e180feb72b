import { openIconSet } from "@iconlayer/scan";
import { expect, test } from "vitest";
import { runNode } from "../support/generated-code.js";
import { createProject } from "../support/run-cli.js";

const full = createProject({ "package.json": '{ "type": "module" }' });

test("what it prints for every library can be imported", async () => {
  const { stdout } = await full.run("search", "github", "--limit", "1");
  const lines = stdout.split("\n").filter((line) => /^import.*from "[^.]/.test(line));
  for (const title of [
    "Phosphor",
    "Tabler",
    "react-icons",
    "MUI",
    "Remix",
    "Material Design Icons",
  ]) {
    expect(stdout).toContain(`// ${title}`);
  }
  // Each is a module of its own, since libraries share names.
  for (const line of lines) {
    const [, name, from] = /{ (\w+) } from "(.+?)"/.exec(line);
    expect(openIconSet(from, full.dir).load(name), line).toBeTruthy();
  }
  const inNode = lines.filter((line) =>
    /phosphor|tabler|react-icons\/|lucide|heroicons/.test(line),
  );
  full.write({ "found.js": `${inNode.join("\n")}\nconsole.log("imported");` });
  expect(await runNode(full, "found.js")).toBe("imported");
});
