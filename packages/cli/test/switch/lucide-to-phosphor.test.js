import { expect, test } from "vitest";
import { testSwitch } from "./support.js";

const lucide = (names) => `import { ${names} } from "lucide-react";\n`;
const phosphor = (names) => `import { ${names} } from "@phosphor-icons/react";\n`;

/** A heart with these props, before and after. */
const heart = (title, before, after, reason) =>
  [
    title,
    `${lucide("Heart")}export const A = (p: { n: number; on: boolean; size?: number }) => <Heart ${before} />;`,
    after &&
      `${phosphor("HeartIcon")}export const A = (p: { n: number; on: boolean; size?: number }) => <HeartIcon ${after} />;`,
    reason,
  ].map((each) =>
    typeof each === "string" && !before.includes("p.") ? each.replace("(p:", "(_:") : each,
  );

const { project, switched } = testSwitch(
  ["--from", "lucide", "--to", "phosphor"],
  [
    heart("the default size is kept", 'id="a"', 'size={24} id="a"'),
    heart("a size stays", 'size={16} color="red"', 'size={16} color="red"'),
    heart("a size that may be missing", "size={p.size}", "size={p.size ?? 24}"),
    heart("classes that size it", 'className="size-4"', 'className="size-4"'),
    heart("a class for one side only", 'className="h-4"', 'size={24} className="h-4"'),
    heart("a thick stroke", "size={9} strokeWidth={3}", 'size={9} weight="bold"'),
    heart("a stroke as wide as regular", "size={9} strokeWidth={1.5}", "size={9}"),
    heart(
      "a choice of strokes",
      "size={9} strokeWidth={p.on ? 2.5 : 1}",
      'size={9} weight={p.on ? "bold" : "light"}',
    ),
    heart("a stroke in pixels", "size={48} absoluteStrokeWidth", 'weight="light" size={48}'),
    heart("a computed stroke", "strokeWidth={p.n}", null, "no equal of a stroke width that is"),
    heart("a stroke's colour", 'size={9} stroke="red"', 'size={9} color="red"'),
    heart("a filled outline", 'size={9} fill="currentColor"', 'weight="fill" size={9}'),
    heart("two colours", 'fill="red"', null, "an outline with another colour inside"),
    heart(
      "a class for strokes",
      'className="size-4 stroke-white"',
      'className="size-4 fill-white"',
    ),
    heart(
      "a class that fills",
      'className="size-2 fill-white"',
      'weight="fill" className="size-2 fill-white"',
    ),
    heart("a class for a width", 'className="stroke-1"', null, "its class stroke-1"),
    [
      "a doubtful icon stays beside a sure one",
      `${lucide("Star, StarOff")}export const a = <><Star size={1} /><StarOff /></>;`,
      `${phosphor("StarIcon")}${lucide("StarOff")}export const a = <><StarIcon size={1} /><StarOff /></>;`,
      'StarOff (1 use): perhaps StarIcon, but it drops "off".',
    ],
    [
      "a chosen name stays, and a taken one is avoided",
      `${lucide("Search as Find, Home")}const HouseIcon = 1;\nexport const a = [<Find size={HouseIcon} />, <Home size={2}></Home>];`,
      `${phosphor("HouseIcon as NewHouseIcon, MagnifyingGlassIcon as Find")}const HouseIcon = 1;\nexport const a = [<Find size={HouseIcon} />, <NewHouseIcon size={2}></NewHouseIcon>];`,
    ],
    [
      "two names of one icon join an import that is there",
      `${phosphor("XIcon")}${lucide("Trash, Trash2")}export const a = [XIcon, Trash, Trash2];`,
      `${phosphor("XIcon, TrashIcon")}export const a = [XIcon, TrashIcon, TrashIcon];`,
    ],
    [
      "keys and exports keep their names",
      `${lucide("Mail")}export const a = { Mail };\nexport { Mail };`,
      `${phosphor("EnvelopeIcon")}export const a = { Mail: EnvelopeIcon };\nexport { EnvelopeIcon as Mail };`,
    ],
    [
      "a namespace",
      'import * as All from "lucide-react";\nexport const a = <All.Menu></All.Menu>;',
      `${phosphor("ListIcon")}export const a = <ListIcon size={24}></ListIcon>;`,
    ],
    [
      "createElement",
      `import { createElement } from "react";\n${lucide("Sun")}export const a = createElement(Sun, { strokeWidth: 3 });`,
      `import { createElement } from "react";\n${phosphor("SunIcon")}export const a = createElement(SunIcon, { size: 24, weight: "bold" });`,
    ],
    [
      "values get their size where they are drawn",
      `${lucide("Bell, Settings, type LucideIcon")}const items: { icon: LucideIcon }[] = [{ icon: Bell }, { icon: Settings }];\nexport const a = items.map((item) => <item.icon />);`,
      `${lucide("type LucideIcon").replace(/^/, phosphor("BellIcon, GearIcon, type Icon as PhosphorIcon"))}const items: { icon: LucideIcon | PhosphorIcon }[] = [{ icon: BellIcon }, { icon: GearIcon }];\nexport const a = items.map((item) => <item.icon size={24} />);`,
    ],
    [
      "a tag that also draws the team's own component",
      `${lucide("Bell")}const Logo = () => <svg />;\nexport const a = [Bell, Logo].map((Each) => <Each />);`,
      null,
      "whose props would have to change for other components too",
    ],
    [
      "a tag whose type has no size",
      `import type { ComponentType } from "react";\n${lucide("Bell")}const Row = (p: { icon: ComponentType<{ id?: string }> }) => <p.icon />;\nexport const a = <Row icon={Bell} />;`,
      null,
      "which the type of its tag does not allow",
    ],
    [
      "a spread that gives a stroke",
      `${lucide("Bell")}const look = { strokeWidth: 1 };\nexport const a = <Bell {...look} />;`,
      null,
      "a spread may give it strokeWidth",
    ],
    [
      "a value that goes out of sight",
      `${lucide("Bell")}declare function register(icon: unknown): void;\nregister(Bell);`,
      null,
      "goes out of sight",
    ],
    [
      "a re-export's user gets the size",
      'import { Bin } from "./barrel";\nexport const a = <Bin />;',
      'import { Bin } from "./barrel";\nexport const a = <Bin size={24} />;',
    ],
    [
      "so does the user of an export *",
      'import { Clock } from "./star";\nexport const a = <Clock />;',
      'import { Clock } from "./star";\nexport const a = <Clock size={24} />;',
    ],
    [
      "in a system only the map changes",
      `import { createIconSystem, defineIcon } from "@iconlayer/react";\n${lucide("Plus, Reply")}const { Icon } = createIconSystem({ icons: { add: Plus, reply: defineIcon(Reply) } });\nexport const a = <Icon name="add" />;`,
      `import { createIconSystem, defineIcon } from "@iconlayer/react";\n${phosphor("ArrowBendUpLeftIcon, PlusIcon")}const { Icon } = createIconSystem({ icons: { add: PlusIcon, reply: defineIcon(ArrowBendUpLeftIcon) } });\nexport const a = <Icon name="add" />;`,
    ],
    [
      "server code gets the entry that reads no context",
      `// @ts-expect-error It is not installed.\nimport "server-only";\n${lucide("Sun")}export const a = <Sun size={1} />;`,
      `// @ts-expect-error It is not installed.\nimport "server-only";\nimport { SunIcon } from "@phosphor-icons/react/ssr";\nexport const a = <SunIcon size={1} />;`,
    ],
  ],
  {
    files: {
      "src/barrel.ts": 'export { Trash2 as Bin, StarOff as Dull } from "lucide-react";\n',
      "src/star.ts": 'export * from "lucide-react";\n',
      "src/app.css": ".lucide { flex: none }",
    },
  },
);

test("re-exports keep their names", async () => {
  await switched();
  expect(project.read("src/barrel.ts")).toBe(
    'export { StarOff as Dull } from "lucide-react";\nexport { TrashIcon as Bin } from "@phosphor-icons/react";\n',
  );
  expect(project.read("src/star.ts")).toContain('export { ClockIcon as Clock } from "@phosphor');
});

test("a style sheet that selects the old class is named", async () => {
  expect((await switched()).stderr).toContain("src/app.css selects .lucide");
});
