import { createRequire } from "node:module";
import { mkdirSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { createProject } from "../support/run-cli.js";
import { audit, expectMarked } from "./audit-project.js";

test("what defeats tree-shaking", async () => {
  const report = await expectMarked(
    {
      "access.tsx": `import * as L from "lucide-react";
import { icons } from "@tabler/icons-react";
import { Fa } from "./star";
L[name]; // namespace-access
(L as any)[name]; // namespace-access
icons[name]; // namespace-access
Object.keys(L); // namespace-access
Fa[name]; // namespace-access
const { House, ...rest } = L; // namespace-access
const alias = L;
alias[name]; // namespace-access
const { Bell } = L;
L["Search"], L.Search, <L.Search></L.Search>;
type Name = keyof typeof L;
const shadowed = (L) => L[name];`,
      "load.js": `const { House } = require("lucide-react"); // dynamic-root
import("react-icons/fa").then(use); // dynamic-root
await import(\`@heroicons/react/24/solid\`); // dynamic-root
import("lucide-react/icons/house"), import("lucide-react/dynamic"), import("lucide-reactive");
(function (require) { require("lucide-react"); })();
"require('lucide-react')"; /* import("lucide-react") */`,
      "load.cts": 'import L = require("lucide-react"); // dynamic-root',
      "star.ts": `export * from "@tabler/icons-react"; // export-star
export * as Fa from "react-icons/fa"; // export-star
export type * from "lucide-react";
export { House } from "lucide-react";
type All = typeof import("lucide-react");`,
    },
    "namespace-access",
    "dynamic-root",
    "export-star",
  );
  expect(report.code).toBe(1);
  expect(report.messages("namespace-access")[0]).toMatch(
    /Computed access on L .* createIconSystem/,
  );
});

test("unused imports", async () => {
  const { places } = await expectMarked(
    {
      "a.tsx": `import {
  House, // unused-import
  Bell as Ring, // unused-import
  Search,
  Star,
  Moon,
  type LucideIcon,
  LucideProps,
} from "lucide-react";
import * as Fi from "react-icons/fi"; // unused-import
import { Sun } from "./b"; // unused-import
// <House />
const text = "<Ring />", shadow = (House) => <House />;
type Shape = typeof Star;
export { Moon };
<Search />;`,
      "b.ts": 'export { Sun } from "lucide-react";',
    },
    "unused-import",
  );
  expect(Object.keys(places)).toEqual(["lucide-react Moon", "lucide-react Search"]);
});

const SYSTEM = `import { createIconSystem, defineIcon } from "@iconlayer/react";
import { House, Trash, Star, Bell, Moon } from "lucide-react";
const more = { star: defineIcon(Star) };
export const { Icon, IconProvider } = createIconSystem({
  icons: {
    home: House,
    delete: Trash,
    ...more,
    bell: Bell, // unused-name
    unknown: Moon,
  },
  aliases: {
    remove: "delete",
    old: "gone", // unknown-name
  },
  fallback: "unknown",
  variants: { subtle: "thin" },
});`;

test("unused and unknown names in a system", async () => {
  const report = await expectMarked(
    {
      "icons.ts": SYSTEM,
      "page.tsx": `import { Icon as I, IconProvider } from "./icons";
const STAR = "star";
<I name={on ? "home" : STAR} variant="active" />;
<I name="remove" />;
<I name="hoem" />; // unknown-name
<IconProvider icons={{ extra: X }}><I name="extra" /></IconProvider>;
<I name="home" weight="thin" />; // raw-weight`,
    },
    "unused-name",
    "unknown-name",
    "raw-weight",
  );
  expect(report.summary.errors).toBe(2);
  expect(report.messages("unknown-name")[1]).toContain('Did you mean "home"?');
  expect(report.messages("raw-weight")[0]).toContain('variant="subtle"');
  expect(report.places["lucide-react Trash"]).toEqual(["icons.ts:7", "page.tsx:4"]);
  expect(report.icons.find(({ name }) => name === "Star").uses[1].variants).toEqual(["active"]);
});

test("no name is unused when one is chosen at run time, or used outside the folder", async () => {
  const page = (name) => `import { Icon } from "./ui/icons";\n<Icon name=${name} />;`;
  const project = createProject({
    "package.json": "{}",
    "ui/icons.ts": SYSTEM,
    "ui/home.tsx": 'import { Icon } from "./icons";\n<Icon name="home" />;',
    "page.tsx": page('"bell"'),
  });
  expect((await audit(project, "ui")).messages("unused-name")).toEqual([
    expect.stringContaining('"star"'),
  ]);
  project.write({ "page.tsx": page("{row.icon}") });
  expect((await audit(project)).found("unused-name")).toEqual([]);
});

test("names that the installed library lacks or has deprecated", async () => {
  const report = await expectMarked(
    {
      "a.tsx": `import { Heart } from "@phosphor-icons/react"; // deprecated-icon
import { HeartIcon, IconContext, IconWeight } from "@phosphor-icons/react";
import { Github } from "lucide-react"; // missing-icon
import { Home, LucideHouse, HouseIcon, LucideProvider } from "lucide-react";
import { ArrowLeftOnRectangleIcon } from "@heroicons/react/24/outline"; // deprecated-icon
import { IconHart } from "@tabler/icons-react"; // missing-icon
import * as Fi from "react-icons/fi";
import { Nope } from "./b";
let weight: IconWeight;
[Heart, HeartIcon, IconContext, Github, Home, LucideHouse, HouseIcon, LucideProvider, Nope];
[ArrowLeftOnRectangleIcon, IconHart, Fi.FiMap];
Fi.FiMapp; // missing-icon`,
      "b.ts": 'export { NoSuchThingAtAll as Nope } from "lucide-react"; // missing-icon',
    },
    "missing-icon",
    "deprecated-icon",
  );
  expect(report.messages("deprecated-icon")[0]).toMatch(
    /Heart is deprecated in @phosphor-icons\/react 2.*Use HeartIcon\.$/,
  );
  expect(report.messages("missing-icon")[1]).toContain("Did you mean IconHeart?");
});

test("each package of a workspace is held to the version that it has", async () => {
  const source = 'import { Github } from "lucide-react";\n<Github />;';
  const project = createProject({ "new/a.tsx": source, "old/a.tsx": source });
  const old = createRequire(import.meta.url).resolve("lucide-react-0/package.json");
  mkdirSync(project.path("old/node_modules"));
  symlinkSync(dirname(old), project.path("old/node_modules/lucide-react"), "junction");
  const report = await audit(project);
  expect([report.found("missing-icon"), report.found("deprecated-icon")]).toEqual([
    ["new/a.tsx:1"],
    ["old/a.tsx:1"],
  ]);
});

const NEXT_APP = {
  "package.json": '{ "dependencies": { "next": "16", "react": "19" } }',
  "app/page.tsx": `import { HeartIcon } from "@phosphor-icons/react"; // server-import
import { StarIcon } from "@phosphor-icons/react/ssr";
import type { Icon as Type } from "@phosphor-icons/react";
import { IconProps } from "@phosphor-icons/react";
import { Icon, defineIcon } from "@iconlayer/react";
import { House } from "lucide-react";
import { Card, Tab, ClientBell } from "../ui";
import { links } from "../links";
export default (props: IconProps) => [
  <HeartIcon />,
  <Tab icon={House} />, // server-prop
  <Tab items={[{ icon: StarIcon }]} />, // server-prop
  <Tab items={links} />, // server-prop
  links.map((link) => <Tab icon={link.icon} />), // server-prop
  links.map(({ icon: Mark }) => <Tab icon={Mark} />), // server-prop
  links.map((link) => <Tab {...link} />), // server-prop
  links.map((link, at) => <Tab key={at} href={link.href} icon={<link.icon />} />),
  <Tab icon={<House />} glyph={defineIcon(House)} reference={ClientBell} />,
  <Card icon={House} />,
  <Icon icon={House} />,
];`,
  "links.ts":
    'import { House } from "lucide-react";\nexport const links = [{ href: "/", icon: House }];',
  "ui/index.ts": 'export * from "./card";\nexport * from "./tab";',
  "ui/card.tsx": `import { BellIcon } from "@phosphor-icons/react/dist/csr/Bell"; // server-import
export const Card = () => <BellIcon />;`,
  "ui/tab.tsx": `// Interactive.
"use client";
import { Inner } from "./inner";
export { Bell as ClientBell } from "lucide-react";
export const Tab = () => <Inner />;`,
  "ui/inner.tsx": `import { HeartIcon } from "@phosphor-icons/react";
import { Tab } from "./tab";
export const Inner = () => <Tab icon={HeartIcon} />;`,
  "pages/old.tsx": 'import { HeartIcon } from "@phosphor-icons/react";\nexport default HeartIcon;',
};

test("Server Components", async () => {
  const report = await expectMarked(NEXT_APP, "server-import", "server-prop");
  expect(report.messages("server-import")[1]).toMatch(/dist\/ssr\/Bell.*through app\/page\.tsx/);
});

test("a folder named app makes no Server Components outside Next.js", async () => {
  const report = await audit({
    ...NEXT_APP,
    "package.json": '{ "dependencies": { "react": "19" } }',
  });
  expect([...report.found("server-import"), ...report.found("server-prop")]).toEqual([]);
});
