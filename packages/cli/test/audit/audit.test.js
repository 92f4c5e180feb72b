import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { createProject } from "../support/run-cli.js";
import { audit } from "./audit-project.js";

const HOME =
  '// Café\nimport { House as Home } from "lucide-react";\n\nexport const A = () => <Home />;\n';

describe("the report", () => {
  test("has the documented shape", async () => {
    const { stdout, code } = await createProject({ "src/a.tsx": HOME }).run("audit", "--json");
    const bytes = expect.any(Number);
    expect(code).toBe(0);
    expect(JSON.parse(stdout)).toEqual({
      format: 1,
      icons: [
        {
          library: "lucide-react",
          from: "lucide-react",
          name: "House",
          bytes,
          compiledBytes: bytes,
          uses: [{ file: "src/a.tsx", line: 4, variants: [], weights: [] }],
        },
      ],
      findings: [
        {
          rule: "direct-render",
          severity: "advice",
          file: "src/a.tsx",
          line: 4,
          subject: "lucide-react House",
          message: expect.stringContaining("<Icon icon={Home} />"),
        },
      ],
      summary: {
        files: 1,
        errors: 0,
        warnings: 0,
        advice: 1,
        baselined: 0,
        fixed: 0,
        notInstalled: [],
        bytes,
        compiledBytes: bytes,
      },
    });
  });

  test("as a table, cuts places short and groups direct renders unless --all is given", async () => {
    const project = createProject({
      "src/a.tsx": `import { HeartIcon, StarIcon } from "@phosphor-icons/react";\n${'<HeartIcon weight="thin" />;\n'.repeat(7)}`,
    });
    const { stdout } = await project.run("audit", "src");
    expect(stdout).toMatch(/HeartIcon +7 +\d+ B +\d+ B +thin +src.a\.tsx:2, src.a\.tsx:3, 5 more/);
    expect(stdout).toMatch(
      /HeartIcon {2}7 {2}src.a\.tsx:2, 6 more\n.*--all\n\nwarning: unused-import \(1\)\n {2}src.a\.tsx:1 {2}StarIcon/,
    );
    expect(stdout).toMatch(
      /the compiler would save \d+ B \(\d\d%\)\.\n0 errors, 1 warning, 7 pieces of advice/,
    );
    expect((await project.run("audit", "--all")).stdout).not.toContain("more");
  });
});

describe("reading", () => {
  test("takes any dialect, encoding and line end", async () => {
    const files = {
      "plain.js": HOME,
      "module.mjs": HOME,
      "script.js": '\nconst L = require("lucide-react");\nif (!L) return;\nuse(L.House);',
      "types.ts": HOME.replace("<Home />", "<any>Home"),
      "bom.jsx": `\uFEFF${HOME}`,
      "crlf.tsx": HOME.replaceAll("\n", "\r\n"),
      "cr.tsx": HOME.replaceAll("\n", "\r"),
      "emoji.tsx": HOME.replace("Café", "💖".repeat(80)),
      "latin1.tsx": Buffer.from(HOME, "latin1"),
      "utf16.tsx": Buffer.from(`\uFEFF${HOME}`, "utf16le"),
      "with space/é.tsx": HOME,
    };
    const { places, found } = await audit({ ...files, "empty.ts": "" });
    expect(found("parse-error")).toEqual([]);
    expect(places).toEqual({
      "lucide-react House": Object.keys(files)
        .sort()
        .map((file) => `${file}:4`),
    });
  });

  test("reports a file that does not parse, and goes on", async () => {
    const { code, found, places } = await audit({
      "a.tsx": 'import { B } from "./b";\n<B />;',
      "b.tsx": "export const B = 1;\nconst = ;",
      "binary.js": Buffer.from([0x89, 0x50, 0, 0, 0xff, 1, 2]),
      "deep.js": `export const a = ${"1 + ".repeat(6000)}1;`,
      "z.tsx": HOME,
    });
    expect(code).toBe(1);
    expect(found("parse-error")).toEqual(expect.arrayContaining(["b.tsx:2", "binary.js:1"]));
    expect(places).toEqual({ "lucide-react House": ["z.tsx:4"] });
  });

  test("follows .gitignore, tsconfig paths, workspaces and cycles", async () => {
    const { places } = await audit(
      {
        "package.json": '{ "workspaces": ["packages/*", "web"] }',
        "packages/ui/package.json": '{ "name": "@acme/ui", "main": "src/index.ts" }',
        "packages/ui/src/index.ts": 'export * from "./icons";\nexport * from "./index";',
        "packages/ui/src/icons.ts":
          'import { Trash } from "lucide-react";\nexport const Delete = Trash;',
        "web/tsconfig.json":
          '{ // aliases\n"compilerOptions": { "paths": { "~/*": ["./src/*"] } } }',
        "web/.gitignore": "dist\n",
        "web/dist/a.js": HOME,
        "web/src/icons.ts":
          'export { default as Cog } from "@heroicons/react/24/solid/CogIcon";\nexport { Sun } from "lucide-react";',
        "web/src/page.tsx": `import { Delete } from "@acme/ui";
import * as Own from "~/icons";
import { CogIcon } from "@heroicons/react/24/outline";
<Delete />;
<Own.Cog />;
<CogIcon />;`,
      },
      "web",
    );
    expect(places).toEqual({
      "@heroicons/react/24/outline CogIcon": ["src/page.tsx:6"],
      "@heroicons/react/24/solid CogIcon": ["src/page.tsx:5"],
      "lucide-react Trash": ["src/page.tsx:4"],
    });
  });

  test("gives one alias each meaning that it has in its tsconfig", async () => {
    const config = (folder) =>
      JSON.stringify({
        include: [folder],
        compilerOptions: { paths: { "@/*": [`./${folder}/*`] } },
      });
    const page = 'import { Mark } from "@/mark";\n<Mark />;';
    const { places } = await audit({
      "tsconfig.json":
        '{ "files": [], "references": [{ "path": "one.json" }, { "path": "two.json" }] }',
      "one.json": config("one"),
      "two.json": config("two"),
      "one/mark.ts": 'export { Sun as Mark } from "lucide-react";',
      "two/mark.ts": 'export { Moon as Mark } from "lucide-react";',
      "one/page.tsx": page,
      "two/page.tsx": page,
    });
    expect(places).toEqual({
      "lucide-react Sun": ["one/page.tsx:2"],
      "lucide-react Moon": ["two/page.tsx:2"],
    });
  });

  test("leaves out what --exclude names, and counts a linked file once", async () => {
    const project = createProject({ "a.tsx": HOME, "a.test.tsx": HOME, "fixtures/bad.js": "(" });
    symlinkSync("a.tsx", project.path("link.tsx"));
    const { places, code } = await audit(project, "--exclude", "*.test.*", "--exclude", "fixtures");
    expect([code, places]).toEqual([0, { "lucide-react House": ["a.tsx:4"] }]);
  });

  test("works where the libraries are not installed, without byte figures", async () => {
    const project = createProject({ "a.tsx": HOME });
    project.remove("node_modules");
    const { icons, summary, code } = await audit(project);
    expect([code, icons[0].name, summary.notInstalled]).toEqual([0, "House", ["lucide-react"]]);
    expect(JSON.stringify([icons, summary])).not.toMatch(/bytes/i);
    expect(await project.run("audit", "--budget", "1KB")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("without lucide-react"),
    });
  });
});

test("--rule switches a rule off, or makes it an error", async () => {
  const project = createProject({ "a.tsx": HOME, "b.ts": 'export * from "lucide-react";' });
  expect(await audit(project, "--rule", "export-star=off")).toMatchObject({
    code: 0,
    findings: [{ rule: "direct-render" }],
  });
  const strict = await audit(project, "--rule", "export-star=off", "--rule", "direct-render=error");
  expect(strict).toMatchObject({ code: 1, findings: [{ severity: "error" }] });
});

test.each([
  [["nowhere"], "does not exist"],
  [["a.tsx"], "is a file"],
  [["--rule", "unused=off"], "Choose from: parse-error"],
  [["--rule", "export-star"], "export-star=<level>"],
  [["--budget", "1.234"], "20000 or 20.5KB"],
  [["--update-baseline"], "needs a file"],
  [["--baseline", "none.json"], "Create it with --update-baseline"],
  [["--baseline", "a.tsx", "--update-baseline"], "cannot be read"],
  [["--baseline", "package.json", "--update-baseline"], "not an Iconlayer baseline"],
  [["--baseline", "newer.json"], "Update @iconlayer/cli"],
])("misuse exits 2: %j", async (args, message) => {
  const files = { "a.tsx": HOME, "package.json": "{}", "newer.json": '{ "iconlayerBaseline": 2 }' };
  const project = createProject(files);
  expect(await project.run("audit", ...args)).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
  expect(Object.keys(files).map(project.read)).toEqual(Object.values(files));
});

test("names the icon packages that it skips", async () => {
  const specifiers = [
    "@iconify/react",
    "phosphor-react/dist/icons/X",
    "~icons/mdi/home",
    "lucide-react",
    "@fortawesome/react-fontawesome",
    "@/icons",
    "@icons/close",
    "./icons",
    "react-identicons",
    "iconv-lite",
  ];
  const imports = specifiers.map((from, at) => `import { X as X${at} } from "${from}"; X${at};`);
  const { summary, project, code } = await audit({ "a.tsx": imports.join("\n") });
  expect([code, summary.skippedPackages]).toEqual([
    0,
    ["@iconify/react", "phosphor-react", "~icons"],
  ]);
  expect((await project.run("audit")).stdout).toMatch(/Skipped.*: @iconify\/react, phosphor-react/);
});
