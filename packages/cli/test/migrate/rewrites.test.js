import { writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { planMigration } from "../../src/migrate/plan-migration.js";
import { createProject } from "../support/run-cli.js";

/** Migrates, checks that a second run changes nothing, and gives the new texts and the reasons. */
function migrate(files, project = createProject()) {
  project.write(files);
  const { files: changed, left } = planMigration(project.dir);
  for (const { path, after } of changed) writeFileSync(path, after);
  expect(planMigration(project.dir).files).toEqual([]);
  return { project, read: project.read, reasons: left.map(({ why }) => why).join("\n") };
}

const IMPORTS = `import { HeartIcon, IconContext as Ph } from "@phosphor-icons/react";
import { House, Images, LucideProvider } from "lucide-react";
import { IconBell, IconBellFilled } from "@tabler/icons-react";
import { CogIcon } from "@heroicons/react/24/outline";
import { IconContext as Ri } from "react-icons";
import { FiMap } from "react-icons/fi";
import styles from "./a.module.css";
`;
const SHEETS = { "a.module.css": ".icon { width: 2em; height: 2em } .wide { width: 2em }" };

function migrateJsx(jsx, more) {
  const { read, reasons } = migrate({
    ...SHEETS,
    ...more,
    "a.tsx": `${IMPORTS}export const A = (p) => ${jsx};`,
  });
  return { jsx: /=> ([^]*);$/.exec(read("a.tsx"))[1], reasons };
}

describe("elements", () => {
  test.each([
    ['<HeartIcon weight="fill" />', '<Icon icon={HeartIcon} variant="active" />'],
    ['<HeartIcon weight="thin" />', '<Icon icon={HeartIcon} weight="thin" />'],
    [
      '<HeartIcon weight={p.on ? "bold" : "thin"} />',
      '<Icon icon={HeartIcon} weight={p.on ? "bold" : "thin"} />',
    ],
    ['<HeartIcon alt="Like"><g /></HeartIcon>', '<Icon icon={HeartIcon} title="Like"><g /></Icon>'],
    [
      '<HeartIcon color="red" className="mr-2" />',
      '<Icon icon={HeartIcon} color="red" className="mr-2" />',
    ],
    [
      '<HeartIcon color="red" className={p.c} />',
      '<Icon icon={HeartIcon} fill="red" className={p.c} />',
    ],
    ["<House />", "<Icon icon={House} size={24} />"],
    ["<House size={undefined} />", "<Icon icon={House} size={24} />"],
    ["<House size={p.a || p.b} />", "<Icon icon={House} size={(p.a || p.b) ?? 24} />"],
    ["<House size={p.big ? 32 : 16} />", "<Icon icon={House} size={p.big ? 32 : 16} />"],
    ["<House size={p.size ?? 16} />", "<Icon icon={House} size={p.size ?? 16} />"],
    ["<House width={8} height={9} />", "<Icon icon={House} width={8} height={9} />"],
    [
      "<House size={8} fill={p.fill} />",
      '<Icon icon={House} size={8} fill={p.fill ?? "inherit"} />',
    ],
    [
      "<House size={18} absoluteStrokeWidth />",
      "<Icon icon={House} strokeWidth={(2 * 24) / 18} size={18} />",
    ],
    ['<Images size={8} color="red" />', '<Icon icon={Images} size={8} stroke="red" />'],
    ["<IconBell stroke={1.5} />", "<Icon icon={IconBell} size={24} strokeWidth={1.5} />"],
    [
      "<IconBell stroke={1} strokeWidth={3} size={8} />",
      "<Icon icon={IconBell} strokeWidth={3} size={8} />",
    ],
    [
      '<CogIcon className={cn("size-6", p.c)} />',
      '<Icon icon={CogIcon} className={cn("size-6", p.c)} />',
    ],
    ["<CogIcon className={styles.icon} />", "<Icon icon={CogIcon} className={styles.icon} />"],
    [
      '<FiMap color="red" className="text-sky-500" />',
      '<Icon icon={FiMap} style={{ color: "red" }} className="text-sky-500" />',
    ],
  ])("%s", (before, after) => {
    // prettier-ignore
    expect(migrateJsx(before)).toEqual({ jsx: after, reasons: "" });
  });

  test.each([
    ["<CogIcon />", "no size of their own"],
    ['<CogIcon className="h-6 md:w-6" />', "no size of their own"],
    ["<CogIcon className={styles.wide} />", "no size of their own"],
    ['<CogIcon className={p.on && "size-6"} />', "no size of their own"],
    ["<House><title>Home</title></House>", "draws them over it"],
    ['<House name="home" />', "name prop would mean something else"],
    ['<House size="sm" />', "not a length"],
    ["<House size={p.size} absoluteStrokeWidth />", "not a plain number"],
    ["<House width={p.width} />", "width is undefined"],
    ['<HeartIcon role="button" tabIndex={0} />', "hide it from screen readers"],
    ['<HeartIcon mirrored className="animate-spin" />', "cancel its mirroring"],
  ])("leaves %s", (jsx, reason) => {
    expect(migrateJsx(jsx)).toEqual({ jsx, reasons: expect.stringContaining(reason) });
  });
});

describe("CSS elsewhere in the project", () => {
  test.each([
    [
      { "b.css": ".lucide { stroke-width: 1 }" },
      '<House size={8} className="a" />',
      'className="lucide a"',
    ],
    [
      { "b.scss": "// x\nnav { .lucide-home { opacity: .5 } }" },
      "<House />",
      'className="lucide-home"',
    ],
    [
      { "b.js": 'find(".tabler-icon-bell")' },
      "<IconBell className={p.c} />",
      '["tabler-icon-bell", p.c].filter(Boolean).join(" ")',
    ],
    [
      { "b.css": '[class^="tabler-icon"] { opacity: 1 }' },
      "<IconBellFilled />",
      '"tabler-icon tabler-icon-bell-filled"',
    ],
    [{ "b.css": "nav > svg { color: blue }" }, '<House color="red" />', 'stroke="red"'],
    [{ "b.html": "<style>svg { color: blue }</style>" }, '<House color="red" />', 'stroke="red"'],
    [{ "b.js": "styled.nav`svg { color: ${blue}; }`" }, '<House color="red" />', 'stroke="red"'],
    [{ "b.js": 'cn("flex [&_svg]:text-blue-500")' }, '<House color="red" />', 'stroke="red"'],
    [{ "b.js": 'cn("[&>svg]:size-4")' }, '<House size="2rem" />', 'height="2rem" width="2rem"'],
    [{ "b.css": "nav a, svg path { color: blue }" }, '<House color="red" />', 'color="red"'],
  ])("%j", (files, before, part) => {
    // prettier-ignore
    expect(migrateJsx(before, files).jsx).toContain(part);
  });

  test.each([
    [{ "b.css": '[aria-hidden="true"] { display: none }' }, "would change its aria-hidden"],
  ])("%j stops it", (files, reason) => {
    expect(migrateJsx("<HeartIcon />", files)).toEqual({
      jsx: "<HeartIcon />",
      reasons: expect.stringContaining(reason),
    });
  });
});

test.each([
  ["^4.1.0", "size-4", false],
  ["^3.3.0", "h-4 w-4", false],
  ["^3.3.0", "size-4", true],
  ["^4.1.0", "h-4 md:w-4", true],
  ["^3.4.0", "h-13 w-13", true],
  [undefined, "h-4 w-4", true],
])(
  "with Tailwind %s and the classes %s, a default size is written: %s",
  (tailwindcss, classes, written) => {
    const manifest = { "package.json": JSON.stringify({ devDependencies: { tailwindcss } }) };
    const { jsx } = migrateJsx(`<House className="${classes}" />`, manifest);
    expect(jsx).toBe(`<Icon icon={House} ${written ? "size={24} " : ""}className="${classes}" />`);
  },
);

describe("providers", () => {
  test.each([
    [
      '<Ph.Provider value={{ size: 32, weight: "bold" }}><HeartIcon /></Ph.Provider>',
      '<IconProvider size={32} variant="emphasis"><Icon icon={HeartIcon} /></IconProvider>',
    ],
    [
      "<Ph value={{ size: 32 }} key={p.k}><HeartIcon /></Ph>",
      "<IconProvider key={p.k} size={32}><Icon icon={HeartIcon} /></IconProvider>",
    ],
    [
      '<LucideProvider color="red"><House /></LucideProvider>',
      '<IconProvider color="red"><Icon icon={House} size={24} /></IconProvider>',
    ],
    [
      "<LucideProvider size={p.size}><House /></LucideProvider>",
      "<IconProvider size={p.size ?? 24}><Icon icon={House} /></IconProvider>",
    ],
    [
      '<Ri.Provider value={{ /* big */ size: "2em" }}><FiMap /><IconBell /></Ri.Provider>',
      '<IconProvider /* big */ size="2em"><Icon icon={FiMap} /><Icon icon={IconBell} size={24} /></IconProvider>',
    ],
    [
      '<Ri.Provider value={{ color: "red" }}><Ri.Provider value={{}}><FiMap /></Ri.Provider></Ri.Provider>',
      '<IconProvider color="red"><IconProvider reset><Icon icon={FiMap} /></IconProvider></IconProvider>',
    ],
    [
      '<Ri.Provider value={{ color: "red" }}><Ri.Provider value={{ color: "blue" }}><FiMap /></Ri.Provider></Ri.Provider>',
      '<IconProvider color="red"><IconProvider color="blue"><Icon icon={FiMap} /></IconProvider></IconProvider>',
    ],
  ])("%s", (before, after) => {
    // prettier-ignore
    expect(migrateJsx(before)).toEqual({ jsx: after, reasons: "" });
  });

  test.each([
    ["<Ph.Provider value={p.theme}><HeartIcon /></Ph.Provider>", "not spelled out"],
    [
      "<LucideProvider absoluteStrokeWidth><House /></LucideProvider>",
      "no setting that works as its absoluteStrokeWidth",
    ],
    ['<Ri.Provider value={{ attr: { fill: "red" } }}><FiMap /></Ri.Provider>', "attr.fill"],
    ["<>{createElement(Ph.Provider, p)}<HeartIcon /></>", "cannot be followed"],
  ])("leaves %s", (jsx, reason) => {
    // prettier-ignore
    expect(migrateJsx(jsx)).toEqual({ jsx, reasons: expect.stringContaining(reason) });
  });

  test("one stays where it would restyle an Icon that is there already", () => {
    const jsx = "<Ph.Provider value={{ size: 32 }}><B /></Ph.Provider>";
    const { read, reasons } = migrate({
      "a.tsx": `${IMPORTS}import { B } from "./b";\nexport const A = () => ${jsx};`,
      "b.tsx":
        'import { Icon } from "@iconlayer/react";\nexport const B = () => <Icon icon={x} />;',
    });
    expect(read("a.tsx")).toContain(jsx);
    expect(reasons).toMatch(/would also restyle the <Icon> at .*b\.tsx:2/);
  });

  test("the old one stays around the new while an icon needs it, and goes with the last", () => {
    const source = (icon) => `import { HeartIcon, IconContext } from "@phosphor-icons/react";

export const A = (p) => (
  <IconContext.Provider
    value={{
      size: 32, // large
    }}
  >
    <pre>{\`a
    b\`}</pre>
    ${icon}
  </IconContext.Provider>
);
`;
    const { project, read } = migrate({
      "a.tsx": source("<HeartIcon {...p} />").replace(" // large", ""),
    });
    expect(read("a.tsx")).toContain(
      "    <IconProvider\n      size={32}\n    >\n      <pre>{`a\n    b`}</pre>\n      <HeartIcon {...p} />\n    </IconProvider>\n  </IconContext.Provider>",
    );
    migrate({ "a.tsx": read("a.tsx").replace(" {...p}", "") }, project);
    const direct = migrate({ "a.tsx": source("<HeartIcon />") }).read("a.tsx");
    expect(direct).toMatch(/<IconProvider\s+size=\{32\}\s+\/\/ large\s+>/);
    expect(read("a.tsx")).toBe(direct.replace(/\s+\/\/ large/, ""));
  });

  test("the old one stays for a dependency that draws the library's icons", () => {
    const project = createProject();
    project.remove("node_modules");
    const { read, reasons } = migrate(
      {
        "package.json": '{ "dependencies": { "kit": "1" } }',
        "node_modules/kit/package.json": '{ "peerDependencies": { "react-icons": "5" } }',
        "a.tsx": `${IMPORTS}export const A = () => <Ri.Provider value={{ size: "2em" }}><FiMap /></Ri.Provider>;`,
      },
      project,
    );
    expect(read("a.tsx")).toContain(
      '}}><IconProvider size="2em"><Icon icon={FiMap} /></IconProvider></Ri.Provider>',
    );
    expect(reasons).toContain("the dependency kit draws react-icons icons");
  });

  test("pages are under a layout's provider, which react-icons on the server never read", () => {
    const { read } = migrate({
      "package.json": '{ "dependencies": { "next": "16" } }',
      "app/layout.tsx":
        'import { Theme } from "./theme";\nexport default ({ children }) => <html><Theme>{children}</Theme></html>;',
      "app/theme.tsx": `"use client";\n${IMPORTS}export const Theme = (p) => <LucideProvider size={40}>{p.children}</LucideProvider>;`,
      "app/page.tsx": `${IMPORTS}export default () => <><House /><FiMap /></>;`,
    });
    expect(read("app/page.tsx")).toContain('<Icon icon={House} /><Icon icon={FiMap} size="1em" />');
    expect(read("app/theme.tsx")).toMatch(/^"use client";\nimport/);
  });

  test("one app's provider does not reach another app of the workspace", () => {
    const main = (jsx) => `${IMPORTS}import { createRoot } from "react-dom/client";
const pages = { home: <House /> };
createRoot(root).render(${jsx});`;
    const { read } = migrate({
      "package.json": '{ "workspaces": ["*"] }',
      "one/package.json": "{}",
      "one/main.tsx": main("<LucideProvider size={40}>{pages.home}</LucideProvider>"),
      "two/package.json": "{}",
      "two/main.tsx": main("<main>{pages.home}</main>"),
    });
    expect(read("one/main.tsx")).toContain("<Icon icon={House} />");
    expect(read("two/main.tsx")).toContain("<Icon icon={House} size={24} />");
  });
});

describe("imports", () => {
  const HEART = 'import { HeartIcon } from "@phosphor-icons/react";\n';
  const LAYER = (names) => `import { ${names} } from "@iconlayer/react";\n`;

  test.each([
    ["a parameter", "({ icon: Icon }) => <HeartIcon />", "Icon as LayerIcon", "LayerIcon"],
    ["a type", "(a: Icon) => <HeartIcon />", "Icon as LayerIcon", "LayerIcon"],
    ["both names", "({ Icon, LayerIcon }) => <HeartIcon />", "Icon as LayerIcon2", "LayerIcon2"],
    ["only a property", "(a) => a.Icon && <HeartIcon />", "Icon", "Icon"],
  ])("avoid a clash with %s", (_, code, specifier, tag) => {
    const { read } = migrate({ "a.tsx": HEART + code });
    expect(read("a.tsx")).toBe(
      HEART + LAYER(specifier) + code.replace("<HeartIcon", `<${tag} icon={HeartIcon}`),
    );
  });

  test.each([
    [
      LAYER("Icon as I, Icon as AppIcon"),
      "<HeartIcon />",
      LAYER("Icon as I, Icon as AppIcon"),
      "<I icon",
    ],
    [LAYER("defineIcon"), "<HeartIcon />", LAYER("Icon, defineIcon"), "<Icon icon"],
    [LAYER("Icon"), "(Icon) => <HeartIcon />", LAYER("Icon as LayerIcon, Icon"), "<LayerIcon icon"],
  ])("reuse %s", (before, code, after, tag) => {
    const text = migrate({ "a.tsx": HEART + before + code }).read("a.tsx");
    expect(text).toContain(HEART + after);
    expect(text).toContain(tag);
  });

  test.each([
    ["{ IconContext, HeartIcon }", "{ HeartIcon }"],
    ["{ HeartIcon, IconContext }", "{ HeartIcon }"],
    ["{\n  HeartIcon,\n  IconContext,\n}", "{\n  HeartIcon,\n}"],
    ["{ HeartIcon, IconContext, type IconProps }", "{ HeartIcon }"],
  ])("drop the provider from %j", (before, after) => {
    const value = `{ size: 8 }${before.includes("IconProps") ? " satisfies IconProps" : ""}`;
    const { read } = migrate({
      "a.tsx": `import ${before} from "@phosphor-icons/react"; // icons\n<IconContext.Provider value={${value}}><HeartIcon /></IconContext.Provider>`,
    });
    expect(read("a.tsx")).toContain(
      `import ${after} from "@phosphor-icons/react"; // icons\n${LAYER("Icon, IconProvider")}`,
    );
  });

  test("a CommonJS file gets none", () => {
    const text = 'const { House } = require("lucide-react");\nmodule.exports = () => <House />;';
    const { read, reasons } = migrate({ "a.js": text });
    expect([read("a.js"), reasons]).toEqual([text, expect.stringContaining("CommonJS")]);
  });
});
