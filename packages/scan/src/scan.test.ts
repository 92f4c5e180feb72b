import { join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { writeProject } from "@iconlayer/test-kit/project";
import { findFiles, Origins, Project, SourceFile, walk } from "./index.js";

describe("findFiles", () => {
  const files = {
    ".git/HEAD": "",
    ".gitignore": "\uFEFFdist\r\n*.gen.ts\r\n",
    "app/.gitignore": "!kept.gen.ts\n/local.ts",
    "app/a.tsx": "",
    "app/a.d.ts": "",
    "app/kept.gen.ts": "",
    "app/lost.gen.ts": "",
    "app/local.ts": "",
    "app/deep/local.ts": "",
    "app/dist/out.js": "",
    "app/node_modules/x/index.js": "",
  };
  const list = (root, options?) => findFiles(root, options).files.map((f) => relative(root, f));

  test("follows every .gitignore from the top of the repository down", () => {
    const app = join(writeProject(files, []), "app");
    expect(list(app)).toEqual(["a.tsx", join("deep", "local.ts"), "kept.gen.ts"]);
    expect(list(app, { exclude: ["deep"] })).toEqual(["a.tsx", "kept.gen.ts"]);
  });

  test("lists an ignored folder that is asked for by name", () => {
    expect(list(join(writeProject(files, []), "app/dist"))).toEqual(["out.js"]);
  });
});

describe("SourceFile", () => {
  const count = (code, name = "a.tsx") => {
    const file = new SourceFile(name, `import { A } from "a";\n${code}`);
    expect(file.errors).toEqual([]);
    return [file.imports[0].references.length, file.imports[0].typeReferences.length];
  };

  test.each([
    ["<A></A>; <A.b />; <b.A A='' />; ({ A }); export { A }", 5, 0],
    ["// A\n'A'; x.A; ({ A: 1 }); A: for (;;) break A; class B { A() {} }", 0, 0],
    ["function f(A) { A } (({ b: [A] }) => A); try {} catch (A) { A }", 0, 0],
    ["function f() { A; { var A } } { A; class A {} } (function A() { A })", 0, 0],
    ["{ const A = 1 } for (const A of []) A; function f(b = A, { [A]: c }) {} A", 3, 0],
    ["let b: typeof A = A as A.B; export type { A }; enum E { A }", 1, 3],
    ["export { A as B } from 'b'; export { b as A }; let b", 0, 0],
  ])("counts the references in %s", (code, values, types) => {
    expect(count(code)).toEqual([values, types]);
  });

  test("reads JSX in .js and angle-bracket casts in .ts", () => {
    expect(count("<A />", "a.js")).toEqual([1, 0]);
    expect(count("<any>A", "a.ts")).toEqual([1, 0]);
  });

  test("locates a node after a byte-order mark, mixed line ends and wide characters", () => {
    const file = new SourceFile("a.js", "\uFEFF// é\r\n\r/* 😀 */ here");
    expect(file.locate(file.program.body[0].start)).toEqual({ line: 3, column: 10 });
  });
});

describe("Origins", () => {
  const root = writeProject({
    "jsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    "ui/package.json": '{ "name": "@team/ui", "exports": "./dist/index.js" }',
    "ui/src/index.ts": `import * as L from "@iconlayer/react";
      const system = L.createIconSystem({});
      export const { Icon: TeamIcon } = system;
      export default system;`,
    "src/barrel.ts": `export * from "./loop.js"; export * from "lucide-react";
      export * from "@tabler/icons-react"; export * from "@iconlayer/react";`,
    "src/loop.ts": `export * from "./barrel"; export { Icon as Pic } from "@iconlayer/react";`,
  });
  const describeTags = (code) => {
    const origins = new Origins(new Project({ root }));
    const file = new SourceFile(join(root, "src/page.jsx"), code);
    const found = [];
    walk(file.program, (node) => {
      if (node.type !== "JSXOpeningElement") return;
      const origin = origins.of(file, node.name);
      if (origin?.kind === "layer") found.push(origin.name + (origin.system ? " of a system" : ""));
      else found.push(origin?.kind === "library" ? `${origin.source.set} ${origin.icon}` : "other");
    });
    return found;
  };

  test("follows aliases, stars and cycles", () => {
    expect(
      describeTags(`import { Pic, IconProvider as P, Heart, IconBell, Nope } from "@/barrel";
        <><Pic /><P /><Heart /><IconBell /><Nope /></>`),
    ).toEqual([
      "Icon",
      "IconProvider",
      "lucide-react Heart",
      "@tabler/icons-react IconBell",
      "other",
    ]);
  });

  test("finds a system in a workspace package that is neither linked nor built", () => {
    expect(
      describeTags(`import ui, { TeamIcon } from "@team/ui"; <><TeamIcon /><ui.IconProvider /></>`),
    ).toEqual(["Icon of a system", "IconProvider of a system"]);
  });

  test("follows require and per-icon modules, but not what is shadowed or reassigned", () => {
    expect(
      describeTags(`import Arrow from "lucide-react/icons/arrow-left";
        const { Icon } = require("@iconlayer/react");
        let Changed = Icon; Changed = null;
        <><Arrow /><Icon /><Changed />{(Icon) => <Icon />}</>`),
    ).toEqual(["lucide-react ArrowLeft", "Icon", "other", "other"]);
  });
});
