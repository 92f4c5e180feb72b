import { writeProject } from "@iconlayer/test-kit/project";
import { transformSync } from "esbuild";
import { build } from "vite";
import { expect, test } from "vitest";
import { reportOf } from "./support/summary.js";

const SYSTEM = `import { createIconSystem } from "@iconlayer/react";
  import { House, Pencil, Trash } from "lucide-react";
  import { Children, cloneElement, forwardRef, memo } from "react";
  const { Icon, iconNames } = createIconSystem({ icons: { delete: Trash, edit: Pencil, home: House } });
  export const Button = ({ icon }) => <Icon name={icon} />;
  const Item = ({ icon }) => <Icon name={icon} />;`;

const withEsbuild = (settings) => (source) =>
  transformSync(source, { loader: "jsx", jsx: "automatic", ...settings }).code;

/** The names that stay of an installed package, in an app that also draws "delete" with its `Button`. */
function namesKept(published, drawn, compile = withEsbuild({}), files = {}) {
  const code = compile(SYSTEM + published);
  const { names } = reportOf({
    "node_modules/ui/package.json": JSON.stringify({
      peerDependencies: { "@iconlayer/react": "*" },
    }),
    "node_modules/ui/index.js": code,
    "app.jsx": `import Default, { Button, Menu } from "ui"; import { Sun } from "lucide-react";
      export default () => <><Button icon="delete" />${drawn}</>;`,
    ...files,
  });
  return names[0].kept.join(" ");
}

const ROOT = "const Root = ({ children }) => children;";

const MENUS = [
  "export function Menu({ children }) { return children; } Menu.Item = Item;",
  `${ROOT} export const Menu = Root; Root.Item = Item;`,
  `${ROOT} const Alias = Root; Alias.Item = Item; export { Root as Menu };`,
  `${ROOT} export const Menu = Object.assign(Root, { Item });`,
  `${ROOT} Object.assign(Root, { Item }); export { Root as Menu };`,
  "export const Menu = Object.assign(forwardRef(({ children }) => children), { Item });",
  `export const Menu = ({ children }) => children.type === Item && children; Menu.Item = Item;`,
  "export const Menu = memo(({ children }) => children); Menu.Item = Item; Item.propTypes = {};",
];

/** What esbuild, Rolldown and Rollup write for `export * as Menu`. */
const NAMESPACES = [
  "var Menu = {}; __export(Menu, { Item: () => Item }); export { Menu };",
  "export const Menu = __exportAll({ Item: () => Item });",
  `export const Menu = Object.freeze(Object.defineProperty({ __proto__: null, Item }, Symbol.toStringTag, { value: "Module" }));`,
];

test.each([
  ...MENUS.map((menu) => [menu, '<Menu><Menu.Item icon="edit" /></Menu>']),
  ...NAMESPACES.map((menu) => [menu, '<Menu.Item icon="edit" />']),
])("a name is followed into a part of %s", (published, drawn) => {
  expect(namesKept(published, drawn)).toBe("delete edit");
  expect(namesKept(published, "")).toBe("delete");
});

test.each([
  [
    "export const Menu = Object.assign((props) => <Item {...props} />, { Root: Button });",
    '<Menu icon="edit" />',
  ],
  [
    "export default function Menu() {} Menu.Item = Item;",
    '<Default><Default.Item icon="edit" /></Default>',
  ],
  [
    `const Root = () => null; Root.Item = Item;
    const Parent = ({ children }) => Children.map(children, ({ type }) => <type.Item icon="edit" />);
    export const Menu = () => <Parent><Root /><Item icon="delete" /></Parent>;`,
    "<Menu />",
  ],
  [
    `export const Menu = ({ icon }) => typeof icon === "string" ? <Icon name={icon} /> : <Icon icon={icon} />;`,
    '<Menu icon="edit" /><Menu icon={Sun} />',
  ],
])("only the drawn names stay of %s", (published, drawn) => {
  expect(namesKept(published, drawn)).toBe("delete edit");
});

test.each([
  "export const Menu = Object.assign(() => null, { Header });",
  "export function Menu() {} Menu.Header = Header;",
])("an object is followed into a part of %s", (menu) => {
  const header = "const Header = ({ icon }) => <Item icon={icon.name} />;";
  expect(namesKept(header + menu, '<Menu.Header icon={{ name: "edit" }} />')).toBe("delete edit");
});

test("a bundler's code that keeps the names of functions hides no call", () => {
  const menu = "export function Menu(props) { return <Item {...props} />; }";
  expect(
    namesKept(menu, '<Menu icon="edit" />', withEsbuild({ keepNames: true, minify: true })),
  ).toBe("delete edit");
});

const SPREADING = `const Inner = ({ icon, ...rest }) => <Icon {...rest} name={icon} />;
  export const Menu = ({ name, ...rest }) => <Inner {...rest} title={name} />;`;

test.each([false, true])(
  "esbuild's helpers for spreads are followed, with minify: %s",
  (minify) => {
    const compile = withEsbuild({ target: "es2017", minify });
    expect(namesKept(SPREADING, '<Menu icon="edit" name="home" />', compile)).toBe("delete edit");
  },
);

test("so are the minified helpers of Vite's library mode", async () => {
  const root = writeProject({ "index.jsx": SYSTEM + SPREADING }, []);
  const [{ output }] = await build({
    root,
    configFile: false,
    logLevel: "silent",
    build: {
      write: false,
      target: "es2017",
      lib: { entry: "index.jsx", formats: ["es"] },
      rolldownOptions: { external: /^(@iconlayer|lucide|react)/ },
    },
  });
  expect(namesKept("", '<Menu icon="edit" name="home" />', () => output[0].code)).toBe(
    "delete edit",
  );
});

test.each([
  "export const Tabs = ({ children }) => cloneElement(children, globalThis.props);",
  'export const Menu = ({ children }) => cloneElement(children, { ...children.props, id: "menu" });',
  "function createSlot() { const SlotClone = (props) => cloneElement(props.children, merge(props)); return SlotClone; } globalThis.Slot = createSlot();",
])("no name comes from the clone in %s", (published) => {
  expect(namesKept(published, "<Menu><b /></Menu>")).toBe("delete");
});

test("a clone of any props keeps every name", () => {
  const menu = "export const Menu = ({ children }) => cloneElement(children, globalThis.props);";
  expect(namesKept(menu, "<Menu><Button /></Menu>")).toBe("delete edit home");
});

test("a component that the app does not use keeps no name", () => {
  const picker = "export const Menu = () => iconNames.map((name) => <Item icon={name} />);";
  expect(namesKept(`${picker} Menu.propTypes = {};`, "")).toBe("delete");
  expect(namesKept(picker, "<Menu />")).toBe("delete edit home");
});

test.each([
  'export const Menu = Object.assign(Item, { defaultProps: { icon: "home" } });',
  "export const Menu = Object.assign(Item, globalThis.statics);",
  "export const Menu = () => null; Menu.Item = Item; globalThis.register(Menu);",
])("every name stays beside %s", (published) => {
  expect(namesKept(published, '<Menu icon="edit" />')).toBe("delete edit home");
});

const PAGE =
  'export function Page() { return <Icon name="home" />; } export { Page as Component };';
const namesKeptBeside = (files) => namesKept(PAGE, "", withEsbuild({}), files);

test.each([
  { "app/page.jsx": 'export { Page as default } from "ui";' },
  { "app/page.jsx": 'import { Page } from "ui"; export default Page;' },
  {
    "app/page.jsx":
      'import { Page } from "ui"; import { memo } from "react"; export default memo(Page);',
  },
  { "routes/home.jsx": 'export { Component } from "ui";' },
  { "screens/home.jsx": 'export { Page as default } from "ui";' },
  {
    "app/page.jsx": 'export { Page as default } from "ui"; export const metadata = {};',
    "app/other/page.jsx": 'export { metadata } from "../page.jsx";',
  },
])("an installed page that only a framework calls keeps its names: %j", (files) => {
  expect(namesKeptBeside(files)).toBe("delete home");
});

test("an installed page keeps no name through a barrel that nothing imports", () => {
  expect(namesKeptBeside({ "lib/barrel.js": 'export { Page } from "ui";' })).toBe("delete");
});

test("an installed component that a framework calls may be given any name", () => {
  const page = `export { Button as default } from "ui";
    export const getStaticProps = () => ({ props: { icon: "home" } });`;
  expect(namesKeptBeside({ "pages/index.jsx": page })).toBe("delete edit home");
});
