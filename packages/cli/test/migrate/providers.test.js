import { describe, expect, test } from "vitest";
import { createProject } from "../support/run-cli.js";
import { IMPORTS, migrate, migrateJsx } from "./support.js";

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
