import { isExhaustive, sample } from "@iconlayer/test-kit";
import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { renderHtml, typeCheck } from "../support/generated-code.js";
import { createProject } from "../support/run-cli.js";
import { MANIFEST } from "./support.js";

const APP = `import { Menu, Rat, StarOff, Trash2 } from "lucide-react";
export const App = () => <><Menu /><Rat /><StarOff /><Trash2 /></>;
`;
const ARGS = ["switch", "--from", "lucide", "--to", "heroicons"];
const app = (more) => createProject({ "package.json": MANIFEST, "app.tsx": APP, ...more });

test("--json prints the matches, and nothing is written without --write", async () => {
  const project = app();
  const { format, matches } = JSON.parse((await project.run(...ARGS, "--json")).stdout);
  const alternatives = expect.any(Array);
  expect({ format, matches }).toEqual({
    format: 1,
    matches: [
      { from: "Menu", to: "Bars3Icon", confidence: "sure", alternatives },
      { from: "Rat", to: null, confidence: "none", alternatives },
      { from: "StarOff", to: "StarIcon", confidence: "likely", alternatives },
      { from: "Trash2", to: "TrashIcon", confidence: "sure", alternatives },
    ],
  });
  expect(project.read("app.tsx")).toBe(APP);
});

test("a map adds a match, replaces one and keeps an icon", async () => {
  const map = { Rat: "BugAntIcon", Menu: "Bars4Icon", Trash2: null, Anchor: "MapIcon" };
  const project = app({ "map.json": JSON.stringify(map) });
  const { stdout } = await project.run(...ARGS, "--map", "map.json");
  expect(stdout).toContain('+import { Bars4Icon, BugAntIcon } from "@heroicons/react/24/outline";');
  expect(stdout).toContain('+import { StarOff, Trash2 } from "lucide-react";');
});

describe("misuse", () => {
  const project = app({
    "names.json":
      '{\n  "Menu": "Bars3Icon",\n  "Rat": "Bars3Icn",\n  "Trosh2": "TrashIcon",\n  "StarOff": 1\n}',
    "broken.json": '{\n  "Menu": "Bars3Icon"\n  "Rat": null\n}',
  });
  const [unknownNames, ...others] = [
    [
      [...ARGS, "--write", "--map", "names.json"],
      /names.json:3: Heroicons has no "Bars3Icn". Did you mean "Bars3Icon"\?\n.*:4: "Trosh2" is not an icon.*\n.*:5: "StarOff" needs/,
    ],
    [[...ARGS, "--map", "broken.json"], /broken.json:3: This is not JSON/],
    [["switch", "--to", "quill"], /neither a folder nor a library/],
    [["switch", "--from", "heroicons", "--to", "heroicons"], /both name Heroicons/],
    [[...ARGS, "--review", "app.tsx"], /app.tsx was not written by this command/],
    [[...ARGS, "--brand", "brand.ts"], /No icon system/],
  ];
  test.each([unknownNames, ...sample(others, 1)])("%j", async (args, message) => {
    const { code, stderr } = await project.run(...args);
    expect(stderr).toMatch(message);
    expect(code).toBeGreaterThan(0);
    expect(project.read("app.tsx")).toBe(APP);
  });
});

const SYSTEM = `import { createIconSystem, defineIcon } from "@iconlayer/react";
import { ArrowLeft, StarOff, Trash2 } from "lucide-react";
export const { Icon, IconProvider } = createIconSystem({
  icons: { delete: Trash2, "go-back": defineIcon(ArrowLeft, { directional: true }), dull: StarOff },
});
`;

test("--brand writes a typed module that a provider draws, and leaves the code", async () => {
  const project = createProject({
    "package.json": MANIFEST,
    "src/icons.ts": SYSTEM,
    "src/partner.tsx": `import { icons } from "./brand";
      import * as system from "./icons";
      export const page = <system.IconProvider icons={icons}><system.Icon name="delete" /></system.IconProvider>;`,
  });
  const { stderr } = await project.run("switch", "--to", "phosphor", "--brand", "src/brand.ts");
  expect(stderr).toContain('dull: perhaps StarIcon, but it drops "off".');
  expect(project.read("src/icons.ts")).toBe(SYSTEM);
  expect(project.read("src/brand.ts")).toContain('delete: TrashIcon,\n  "go-back": ArrowLeftIcon,');
  expect(await typeCheck(project, ["src"], { skipLibCheck: true })).toBe("");
  const html = await renderHtml(project, 'import { page } from "./src/partner.tsx";', "{page}");
  expect(html).toContain('viewBox="0 0 256 256"');
});

test.runIf(isExhaustive)("--brand reads a system that is installed", async () => {
  const project = createProject({
    "app/package.json": '{ "private": true, "dependencies": { "ds": "1" } }',
    "app/main.jsx": 'import { Icon } from "ds";\nexport const a = <Icon name="delete" />;',
    "app/node_modules/ds/package.json":
      '{ "name": "ds", "type": "module", "main": "index.js", "dependencies": { "@iconlayer/react": "*" } }',
    "app/node_modules/ds/index.js": SYSTEM,
  });
  await project.run("switch", "app", "--to", "heroicons", "--brand", "app/brand.js");
  expect(project.read("app/brand.js")).toContain("delete: TrashIcon,");
});

test("to a folder, it goes by names and by drawings, and writes the modules", async () => {
  const project = app();
  const artwork = (name) => project.read(`node_modules/lucide-static/icons/${name}.svg`);
  project.write({
    "svg/bin.svg": project.read("node_modules/@phosphor-icons/core/assets/regular/trash.svg"),
    "svg/asset-17.svg": artwork("rat"),
    "svg/menu.svg": artwork("heart"),
    "svg/star.svg": artwork("star"),
  });
  const args = ["switch", "--from", "lucide", "--to", "./svg", "--out", "icons"];
  const { matches } = JSON.parse((await project.run(...args, "--json", "--write")).stdout);
  expect(matches.map(({ from, to, confidence }) => `${from} ${to} ${confidence}`)).toEqual([
    "Menu Menu likely",
    "Rat Asset17 sure",
    "StarOff Star likely",
    "Trash2 Bin sure",
  ]);
  expect(existsSync(project.path("icons/bin.ts"))).toBe(true);
  const html = await renderHtml(project, 'import { App } from "./app.tsx";', "<App />");
  expect(html.match(/<svg[^>]* width="24"/g)).toHaveLength(4);
  expect(html).toContain('viewBox="0 0 256 256"');
});
