import { writeProject } from "@iconlayer/test-kit/project";
import { writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { Project } from "./project.js";

const paths = (folder) =>
  JSON.stringify({ include: [folder], compilerOptions: { paths: { "@/*": [`./${folder}/*`] } } });

describe("links", () => {
  const importersOf = (root, name) => {
    const project = new Project({ root });
    const importers = project.importersOf(project.file(join(root, name)));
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
    expect([...new Project({ root }).links.dependencies].sort()).toEqual([
      join(root, "node_modules/kit/index.js"),
      join(root, "old/node_modules/kit/index.js"),
    ]);
  });

  test("counts the file of each export condition, and follows none of them alone", () => {
    const imports = {
      "#bell": { production: "./a.js", "react-server": "./b.js", default: "./c.js" },
    };
    const root = writeProject({
      "package.json": JSON.stringify({ imports }),
      ...Object.fromEntries(["a.js", "b.js", "c.js"].map((name) => [name, ""])),
      "page.js": 'import "#bell";',
    });
    for (const name of ["a.js", "b.js", "c.js"])
      expect(importersOf(root, name)).toEqual(["page.js"]);
    const project = new Project({ root });
    expect(project.imported("#bell", project.file(join(root, "page.js")))).toBeUndefined();
  });

  test("enters the installed packages that lead to the layer, and no others", () => {
    const manifest = JSON.stringify({ peerDependencies: { react: "*" } });
    const root = writeProject({
      "node_modules/icons/index.js": 'export * from "@iconlayer/react";',
      "node_modules/ui/package.json": manifest,
      "node_modules/ui/index.js": 'export * from "icons";',
      "node_modules/other/package.json": manifest,
      "node_modules/other/index.js": "",
      "page.ts": 'import "ui"; import "other";',
    });
    const { files, otherFiles } = new Project({ root }).links;
    expect([...files.keys()].map((path) => relative(root, path))).toEqual([
      "page.ts",
      join("node_modules", "ui", "index.js"),
      join("node_modules", "icons", "index.js"),
    ]);
    expect(otherFiles.map(({ path }) => path)).toEqual([join(root, "node_modules/other/index.js")]);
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
  const importers = new Project({ root }).links.byPackage.get("@iconlayer/react");
  expect(importers.map(({ file }) => file.path)).toEqual([join(root, "page.md")]);
});

test("an adopted text stands for a file until the disk's is adopted again", () => {
  const root = writeProject({ "a.ts": "export const a = 1;" });
  const project = new Project({ root });
  const path = join(root, "a.ts");
  project.adopt(path, "export const b = 1;");
  project.refresh();
  expect([...project.file(path).exports.named.keys()]).toEqual(["b"]);
  project.adopt(path);
  expect([...project.file(path).exports.named.keys()]).toEqual(["a"]);
});
