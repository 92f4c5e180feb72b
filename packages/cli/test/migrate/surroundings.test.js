import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { createProject } from "../support/run-cli.js";
import { IMPORTS, installed, migrate, migrateJsx } from "./support.js";

describe("an icon that is rendered outside the page", () => {
  const SERVER = 'import { renderToStaticMarkup, renderToString } from "react-dom/server";';

  test.each([
    [SERVER, '"data:image/svg+xml," + encodeURIComponent(renderToStaticMarkup(<House />))'],
    [`${SERVER} const url = (icon) => renderToString(icon);`, "url(<House />)"],
    [`${SERVER} hydrateRoot(root, page);`, "renderToString(<House />)"],
    ['const url = () => "data:image/svg+xml," + root.innerHTML;', "<House />"],
    ['import { render } from "@react-email/render";', "render(<House />)"],
    ['import { Html } from "@react-email/components";', "<Html><House /></Html>"],
  ])("stays after %s", (before, jsx) => {
    expect(migrateJsx(jsx, {}, before)).toEqual({
      jsx,
      reasons: expect.stringContaining("@iconlayer/react/static"),
    });
  });

  test("stays in a template that a route handler renders, and the page's icons move", () => {
    const { read, places } = migrate({
      "package.json": '{ "dependencies": { "next": "16" } }',
      "app/api/route.tsx": `import { Welcome } from "../../mail";
export async function GET() {
  const { renderToStaticMarkup } = await import("react-dom/server");
  return new Response(renderToStaticMarkup(<Welcome />));
}`,
      "mail.tsx": `import { IconBell } from "@tabler/icons-react";
const Head = () => <IconBell />;
export const Welcome = () => <Head />;
export const Button = () => <IconBell />;`,
    });
    expect(places).toEqual(["mail.tsx:2"]);
    expect(read("mail.tsx")).toContain("Button = () => <Icon icon={IconBell}");
  });

  test("moves although a finished bundle in the project makes data URLs", () => {
    const bundle = `import { A } from "../a"; f(<A />, "__reactFiber$", "svg+xml", e.innerHTML);`;
    expect(migrateJsx("<House />", { "public/widget.js": bundle }).reasons).toBe("");
  });

  test.each(["server.tsx", "app.test.tsx"])("moves when %s renders the page itself", (path) => {
    const render = path === "server.tsx" ? "renderToString" : "renderToStaticMarkup";
    const { jsx } = migrateJsx("<House size={8} />", {
      [path]: `${SERVER} import { A } from "./a"; ${render}(<A />);`,
      "client.tsx": 'import { hydrateRoot } from "react-dom/client"; hydrateRoot(root, page);',
    });
    expect(jsx).toBe("<Icon icon={House} size={8} />");
  });
});

describe("an installed component with a provider inside", () => {
  const kit = (from, name) => ({
    "index.js": 'export * from "./shell.js";\nexport * from "./card.js";',
    "shell.js": `import { jsx } from "react/jsx-runtime"; import { ${name} } from "${from}";
const Theme = ({ children }) => jsx(${name}, { size: 50, color: "red", children });
export function Shell(props) { return jsx(Theme, { children: props.children }); }`,
    "card.js": `import { jsx } from "react/jsx-runtime"; export const Card = (p) => jsx("div", p);`,
  });
  const LUCIDE = kit("lucide-react", "LucideProvider");
  const COMMON_JS = {
    "index.js": `var lucide = require("lucide-react"), react = require("react");
exports.Shell = (p) => react.createElement(lucide.LucideProvider, { size: 50 }, p.children);`,
  };
  function inApp(files, jsx) {
    const { read, reasons } = migrate({
      ...installed("kit", files),
      "app/a.tsx": `${IMPORTS}import { Card, Shell } from "kit";
${jsx.includes("Page") ? "const Page = () => <House />;" : ""}
export const A = () => ${jsx};`,
    });
    return { text: read("app/a.tsx"), reasons };
  }

  test.each([
    [LUCIDE, "<Shell><House /></Shell>"],
    [LUCIDE, "<Shell><Card><Page /></Card></Shell>"],
    [LUCIDE, "<Shell header={<House />} />"],
    [LUCIDE, "mount(Shell, <House />)"],
    [COMMON_JS, "<Shell><House /></Shell>"],
  ])("keeps its icons: %#", (files, jsx) => {
    const { text, reasons } = inApp(files, jsx);
    expect(text).not.toContain("<Icon ");
    expect(reasons).toMatch(/provider.*a\.tsx:\d/);
  });

  test.each([
    ["<><Shell>text</Shell><Card><House /></Card></>", "<Icon icon={House} size={24} />"],
    ["<Shell><IconBell /></Shell>", "<Icon icon={IconBell} size={24} />"],
    [
      '<Shell><House size={8} color="blue" /></Shell>',
      '<Icon icon={House} size={8} color="blue" />',
    ],
  ])("lets %s move", (jsx, icon) => {
    expect(inApp(LUCIDE, jsx)).toEqual({ text: expect.stringContaining(icon), reasons: "" });
  });

  test("keeps its icons when it is linked from outside the project", () => {
    const outside = createProject({ ...LUCIDE, "package.json": '{ "name": "kit" }' });
    const project = createProject({ "app/node_modules/.keep": "" });
    symlinkSync(outside.dir, project.path("app/node_modules/kit"), "junction");
    const source = `${IMPORTS}import { Shell } from "kit";\n<Shell><House /></Shell>`;
    expect(migrate({ "app/a.tsx": source }, project).reasons).toContain("installed component");
  });

  test("that is an IconProvider does not restyle what moves", () => {
    const { text } = inApp(kit("@iconlayer/react", "IconProvider"), "<Shell><House /></Shell>");
    expect(text).toContain('<Icon icon={House} size={24} color="currentColor" />');
  });
});

describe("an element that is looked into or cloned", () => {
  const REACT = 'import { Children, cloneElement, Component, Fragment } from "react";\n';

  test.each([
    ["({ children }) => Children.map(children, (c) => c.type === House)", "type"],
    ["({ children }) => Children.toArray(children).find((c) => c.type.displayName)", "type"],
    ["(props) => { const { type } = props.children; return type; }", "type"],
    [
      "({ children }) => [...Children.toArray(children)].filter(isOk).map((c) => c?.type.name)",
      "type",
    ],
    ["({ children }) => { switch ((children as any).type) { case House: } }", "type"],
    ["({ children }) => <children.type size={4} />", "type"],
    ["class extends Component { render() { return this.props.children.type.name; } }", "type"],
    ["({ children }) => children.props.size ?? 16", "reads its element's props"],
    ["({ children, size }) => cloneElement(children, { size })", "gives it size"],
    ["({ children, ...rest }) => cloneElement(children, load())", "cannot all be seen"],
  ])("stays in %s", (component, reason) => {
    const jsx = "<B><House /></B>";
    const before = `${REACT}const Inner = ${component}; const B = (p) => <Inner>{p.children}</Inner>;`;
    expect(migrateJsx(jsx, {}, before)).toEqual({ jsx, reasons: expect.stringContaining(reason) });
  });

  test.each([
    "({ children }) => Children.map(children, (c) => c.type === Fragment || typeof c.type)",
    "({ children }) => cloneElement(children, { size: 16, 'aria-hidden': true, onClick })",
    "({ children }) => cloneElement(children, { className: cn('a', children.props.className) })",
  ])("moves in %s", (component) => {
    expect(migrateJsx("<B><House /></B>", {}, `${REACT}const B = ${component};`)).toEqual({
      jsx: "<B><Icon icon={House} size={24} /></B>",
      reasons: "",
    });
  });

  test("stays where it is compared, by whatever way it gets there", () => {
    const before = "const isHome = () => store.get().type === House;";
    expect(migrateJsx("store.set(<House />)", {}, before).reasons).toContain("element's type");
  });

  test("stays when an installed component clones it", () => {
    const { reasons } = migrate({
      ...installed("kit", {
        "index.js": `import * as React from "react";
export const Button = React.forwardRef(({ icon }) => React.cloneElement(icon, { stroke: 1.5 }));`,
      }),
      "app/a.tsx": `${IMPORTS}import { Button } from "kit";\n<Button icon={<IconBell />} />`,
    });
    expect(reasons).toMatch(/cloneElement at .*kit\/index\.js:2 gives it stroke/);
  });
});
