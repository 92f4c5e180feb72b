import { Compiler, createReport } from "@iconlayer/compiler/internal";
import { bundle, gzipSize } from "@iconlayer/test-kit";
import { cpSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { RULES } from "../../src/audit/rules.js";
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

  test("as a table, cuts places and advice short unless --all is given", async () => {
    const project = createProject({
      "src/a.tsx": `import { HeartIcon, StarIcon } from "@phosphor-icons/react";\n${'<HeartIcon weight="thin" />;\n'.repeat(7)}`,
    });
    const { stdout } = await project.run("audit", "src");
    expect(stdout).toMatch(/HeartIcon +7 +\d+ B +\d+ B +thin +src.a\.tsx:2, src.a\.tsx:3, 5 more/);
    expect(stdout).toMatch(
      /2 more with --all\n\nwarning: unused-import \(1\)\n {2}src.a\.tsx:1 {2}StarIcon/,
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

describe("byte figures", () => {
  const names = ["Heart", "Star", "Bell", "Gear", "House", "Trash", "User", "Camera"];
  const imports = names.map(
    (name) => `import { ${name}Icon } from "@phosphor-icons/react/dist/csr/${name}";`,
  );
  const app = (props, count = names.length) =>
    `import { Icon } from "@iconlayer/react";${imports.slice(0, count).join("")}
export default [${names.slice(0, count).map((name) => `<Icon icon={${name}Icon} ${props} />`)}];`;

  test("are within 15% of what the icons add to a real bundle", async () => {
    const { summary, project } = await audit({ "a.tsx": app("") });
    const one = await audit({ "a.tsx": app("", 1) });
    const sizeOf = async (source) =>
      gzipSize(
        await bundle(source, { resolveDir: project.dir, external: ["react", "@iconlayer/react"] }),
      );
    const real = (await sizeOf(app(""))) - (await sizeOf(app("", 1)));
    expect(Math.abs((summary.bytes - one.summary.bytes) / real - 1)).toBeLessThan(0.15);
  });

  test("count the weights that props and providers ask for, and all where that is unknown", async () => {
    const provider =
      'import { IconProvider } from "@iconlayer/react";\n<IconProvider variant="active" />;';
    const [plain, provided, overridden, unknown] = await Promise.all(
      [
        { "a.tsx": app("") },
        { "a.tsx": app(""), "b.tsx": provider },
        { "a.tsx": app('weight="regular"'), "b.tsx": provider },
        { "a.tsx": app("weight={chosen}") },
      ].map(async (files) => (await audit(files)).summary),
    );
    expect(plain.compiledBytes).toBeLessThan(plain.bytes / 3);
    expect(provided.compiledBytes).toBeGreaterThan(plain.compiledBytes);
    expect(provided.compiledBytes).toBeLessThan(plain.bytes / 2);
    expect(overridden.compiledBytes).toBe(plain.compiledBytes);
    expect(unknown.compiledBytes).toBe(unknown.bytes);
  });

  test.each([
    ["removes weights", app('variant="active"')],
    [
      "adds derived ones",
      `import { Icon } from "@iconlayer/react";
import * as L from "lucide-react";
export default (p) => [${["House", "Heart", "Bell", "Star", "Camera", "Trash"].map((name) => `<Icon icon={L.${name}} weight={p.weight} />`)}];`,
    ],
  ])("are close to the compiler's own report where it %s", async (_, source) => {
    const { summary, project } = await audit({ "a.tsx": source });
    const { gzipBytes } = createReport(new Compiler({ root: project.dir }).plan);
    expect(Math.abs(summary.compiledBytes / gzipBytes - 1)).toBeLessThan(0.15);
  });

  test("expect nothing of the compiler for an icon that is passed around", async () => {
    const { summary } = await audit({
      "a.ts": 'import { House } from "lucide-react";\nuse(House);',
    });
    expect(summary.compiledBytes).toBe(summary.bytes);
  });

  test("decide the exit code with --budget", async () => {
    const { summary, project } = await audit({ "a.tsx": app("") });
    const codeFor = async (...args) => (await project.run("audit", "--budget", ...args)).code;
    expect(await codeFor(`${summary.bytes / 1000}KB`)).toBe(0);
    expect(await codeFor(`${summary.bytes - 1}`)).toBe(1);
    expect(await codeFor(`${summary.compiledBytes}`, "--compiled")).toBe(0);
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

describe("a baseline", () => {
  const BUTTON = "<button><X /></button>;\n";
  const source = (body) => `import { X, Sun } from "lucide-react";\n${body}`;
  const BASELINE = ["--baseline", "ci/baseline.json"];

  test("holds back what it records, wherever the lines move, and nothing new", async () => {
    const project = createProject({ "src/a.tsx": source(BUTTON) });
    expect((await audit(project, ...BASELINE, "--update-baseline")).code).toBe(0);
    project.write({ "src/a.tsx": source(`\n\n${BUTTON}`) });
    expect(await audit(project, "src", ...BASELINE)).toMatchObject({
      code: 0,
      summary: { baselined: 2, warnings: 0 },
    });

    project.write({ "src/a.tsx": source(`<Sun />;\n${BUTTON}${BUTTON}`) });
    const worse = await audit(project, ...BASELINE);
    expect(worse).toMatchObject({ code: 1, summary: { fixed: 1 } });
    expect(worse.found("unnamed-control")).toEqual(["src/a.tsx:3", "src/a.tsx:4"]);
  });

  test("updated for one folder, keeps the others", async () => {
    const project = createProject({ "one/a.tsx": source(BUTTON), "two/a.tsx": source(BUTTON) });
    await audit(project, ...BASELINE, "--update-baseline");
    project.write({ "one/a.tsx": "" });
    await audit(project, "one", ...BASELINE, "--update-baseline");
    expect(JSON.parse(project.read("ci/baseline.json")).findings.map(({ file }) => file)).toEqual([
      "../two/a.tsx",
      "../two/a.tsx",
    ]);
  });

  test("of format 1 still holds back a finding of every rule in it", async () => {
    const project = createProject();
    cpSync(new URL("../fixtures/baseline-format-1", import.meta.url), project.dir, {
      recursive: true,
    });
    const rules = new Set(
      JSON.parse(project.read("baseline.json")).findings.map(({ rule }) => rule),
    );
    expect([...rules].sort()).toEqual(Object.keys(RULES).sort());
    expect(await audit(project, "--baseline", "baseline.json")).toMatchObject({
      code: 0,
      findings: [],
      summary: { fixed: 0 },
    });
  });
});
