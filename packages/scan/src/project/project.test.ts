import { writeProject } from "@iconlayer/test-kit/project";
import { writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { SourceScan } from "../references/source-scan.js";
import { Project } from "./project.js";
import { SourceGraph } from "./source-graph.js";

const paths = (folder) =>
  JSON.stringify({ include: [folder], compilerOptions: { paths: { "@/*": [`./${folder}/*`] } } });

describe.each([
  ["the compiler's graph", (root) => new SourceGraph({ root })],
  ["a command's scan", (root) => new SourceScan([root]).graph],
])("%s", (_, graphOf) => {
  const importersOf = (root, name) => {
    const graph = graphOf(root);
    const importers = graph.importersOf(graph.files.get(join(root, name)));
    return importers.map(({ file }) => relative(root, file.path));
  };

  test("gives an alias the meaning of the tsconfig reference that includes the file", () => {
    const root = writeProject({
      "tsconfig.json":
        '{ "files": [], "references": [{ "path": "one.json" }, { "path": "two.json" }] }',
      "one.json": paths("one"),
      "two.json": paths("two"),
      "one/mark.ts": "",
      "two/mark.ts": "",
      "one/page.ts": 'import "@/mark";',
      "two/page.ts": 'import "@/mark";',
    });
    expect(importersOf(root, "one/mark.ts")).toEqual([join("one", "page.ts")]);
    expect(importersOf(root, "two/mark.ts")).toEqual([join("two", "page.ts")]);
  });

  test("finds a package in the nearest node_modules", () => {
    const root = writeProject({
      "node_modules/kit/index.js": "",
      "old/node_modules/kit/index.js": "",
      "new/page.ts": 'import "kit";',
      "old/page.ts": 'import "kit";',
    });
    expect([...graphOf(root).dependencies].sort()).toEqual([
      join(root, "node_modules/kit/index.js"),
      join(root, "old/node_modules/kit/index.js"),
    ]);
  });

  test("reads a file in UTF-16", () => {
    const root = writeProject({ "mark.ts": "" });
    writeFileSync(join(root, "page.ts"), '\uFEFFimport "./mark";', "utf16le");
    expect(importersOf(root, "mark.ts")).toEqual(["page.ts"]);
  });
});

test("Markdown imports only outside its examples", () => {
  const statement = 'import { Icon } from "@iconlayer/react";';
  const root = writeProject({
    "README.md": `Take it from "@iconlayer/react".\n\n\`\`\`tsx\n${statement}\n\`\`\`\n~~~\r\n${statement}\r\n~~~`,
    "page.md": `\`\`\`\nan example\n\`\`\`\n\n${statement}\n\n<Icon />`,
  });
  const importers = new SourceGraph({ root }).byPackage.get("@iconlayer/react");
  expect(importers.map(({ file }) => file.path)).toEqual([join(root, "page.md")]);
});

test("a file whose tree was dropped keeps the text that was read", () => {
  const path = join(writeProject({ "a.ts": "export const a = 1;" }), "a.ts");
  const project = new Project();
  project.dropTree(project.file(path));
  writeFileSync(path, "export const b = 1;");
  expect([...project.file(path).exports.named.keys()]).toEqual(["a"]);
});
