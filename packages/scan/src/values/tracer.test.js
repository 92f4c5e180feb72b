import { writeProject } from "@iconlayer/test-kit/project";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Project, Tracer, walk } from "../index.js";

const IMPORTS = `import { A, B, C, icons, type LucideIcon } from "lucide-react";
import React, { createContext, memo, useContext, useMemo, useState } from "react";
import { Outside, load } from "a-dependency";
`;

/** What arrives at the tag that has the attribute `here`: icons, `any` for a type, `?` for the rest. */
function arriving(code, files = {}) {
  const root = writeProject({ "a.tsx": IMPORTS + code, ...files }, []);
  const project = new Project({ root });
  const file = project.file(join(root, "a.tsx"));
  expect(file.errors).toEqual([]);
  let tag;
  walk(file.program, (node) => {
    if (node.type === "JSXAttribute" && node.name.name === "here") tag = node.parent.name;
  });
  const { icons, types, others } = new Tracer(project).iconsAt(file, tag);
  const names = [...new Set(icons.map(({ origin }) => origin.icon))].sort();
  return [...names, ...types.map(() => "any"), ...(others.length > 0 ? ["?"] : [])].join(" ");
}

const ROW = "const Row = ({ item }) => <item.icon here />;";
const LIST = "const list = [{ icon: A }, { icon: B }, {}];";

describe("finds every icon that arrives, and nothing else", () => {
  test.each([
    "const G = on ? A : B; <G here />",
    "let G = A; if (on) G = B; <G here />",
    `${ROW} const Outer = (p) => React.createElement(Row, __spreadValues({}, __objRest(p, ["a"]))); <Outer item={{ icon: on ? A : B }} />`,
    "const G = Object.assign({}, { icon: C }, { icon: on ? A : B }).icon; <G here />",
    `${LIST} list.map((item) => <item.icon here />)`,
    `${LIST} list.toSorted(by).map(function ({ icon: G }) { return <G here />; })`,
    `${LIST} const draw = (item) => <item.icon here />; list.map(draw)`,
    `${LIST} const item = list.find(test); <item.icon here />`,
    `${LIST} ${ROW} list.map((each) => <Row item={{ ...each }} />)`,
    `${LIST} ${ROW} list.map((item) => React.createElement(Row, { item }))`,
    `${ROW} const Fast = memo(Row); Fast.displayName = ""; <Fast item={{ icon: A }} />; <Row item={{ icon: B }} />`,
    `${ROW} const Outer = ({ title, ...rest }) => <Row {...rest} />; <Outer item={{ icon: on ? A : B }} />`,
    "function Row({ icon: G = A }) { return <G here />; } <Row />; <Row icon={B} />",
    "const Row = (props) => <props.icon here />; const all = { Row }; <all.Row icon={A} />; Row({ icon: B })",
    "function pick(kind) { switch (kind) { case 1: return { G: A }; default: return { G: B }; } } const { G } = pick(1); <G here />",
    "const byKind = { a: A }; const G = byKind[kind] ?? B; <G here />",
    'const byKind = new Map([["a", A]]); byKind.set("b", B); const G = byKind.get(kind); <G here />',
    "const list = [A]; const add = (to) => to.push(B); add(list); for (const G of list) <G here />",
    "const all = {}; all[key] = { icon: A }; Object.assign(all, { b: { icon: B } }); Object.values(all).map((item) => <item.icon here />)",
    "const some = Object.fromEntries(Object.entries({ A, B }).filter(test)); const G = some[key]; <G here />",
    "[A].concat([B]).map((icon) => ({ icon })).map((item) => <item.icon here />)",
    "const [item, set] = useState({ icon: A }); <b onClick={() => set({ icon: B })} />; <item.icon here />",
    "const G = useMemo(() => (on ? A : B), [on]); <G here />",
    "const Kit = createContext({ G: A }); <Kit.Provider value={{ G: B }}>.</Kit.Provider>; const { G } = useContext(Kit); <G here />",
    "const Menu = ({ items }) => items.map((item) => <><item.icon here /><Menu items={item.items} /></>); <Menu items={[{ icon: A, items: [{ icon: B }] }]} />",
  ])("%s", (code) => {
    expect(arriving(code)).toBe("A B");
  });

  test("across files", () => {
    const files = {
      "b.tsx": 'import Row from "./a"; import { get } from "./c"; <Row {...get()} />',
      "c.tsx": `${IMPORTS} export const get = () => ({ icon: on ? A : B });`,
    };
    expect(arriving("export default function ({ icon: G }) { return <G here />; }", files)).toBe(
      "A B",
    );
  });
});

describe("says so where more may arrive", () => {
  test.each([
    "const G = on ? A : Outside; <G here />",
    "const G = on ? A : () => <img />; <G here />",
    'const G = on ? A : "span"; <G here />',
    `${ROW} <Row item={{ icon: A }} />; <Outside row={Row} />`,
    `${ROW} <Row item={{ icon: A }} {...load()} />`,
    `${ROW} <Row item={{ icon: A }} />; Row.defaultProps = load()`,
    "const list = [A, ...load()]; list.map((G) => <G here />)",
    "const list = [A]; list.push(load()); list.map((G) => <G here />)",
    "const item = { icon: A }; const get = () => item; get().icon = load(); <item.icon here />",
    "const [item, set] = useState({ icon: A }); load(set); <item.icon here />",
    "const Kit = createContext(A); load(Kit); const G = useContext(Kit); <G here />",
    "const own = { 0: A, map: load }; own.map((G) => <G here />)",
  ])("%s", (code) => {
    expect(arriving(code)).toBe("A ?");
  });

  test("a component that nothing calls may be given anything", () => {
    expect(arriving(`export ${ROW}`)).toBe("?");
  });
});

describe("declared types", () => {
  test.each([
    "export const Row = ({ icon: G }: { icon?: LucideIcon }) => <G here />",
    "interface Base { icon: LucideIcon | null } interface Props extends Base {} export const Row: React.FC<Props> = (p) => <p.icon here />",
    'type Props = React.ComponentProps<"a"> & { items: readonly { icon: typeof A }[] }; export const Row = React.forwardRef<Element, Props>(({ items }) => items.map((item) => <item.icon here />))',
    "const all: Record<string, LucideIcon> = load(); const G = all[key]; <G here />",
    "const G = load() as LucideIcon; <G here />",
    "const get = (): LucideIcon => load(); const G = get(); <G here />",
    "const [items] = useState<Array<LucideIcon>>(load()); items.map((G) => <G here />)",
    "const G = icons[name]; <G here />",
    'import type { Item } from "./types"; export const Row = (item: Item) => <item.icon here />',
  ])("%s", (code) => {
    const files = {
      "types/index.ts": 'export type * from "./item";',
      "types/item.ts":
        'import type * as L from "lucide-react"; export type Item = { icon: L.LucideIcon };',
    };
    expect(arriving(code, files)).toBe("any");
  });

  test.each([
    "export const Row = ({ icon: G }: { icon: React.ElementType }) => <G here />",
    "export const Row = ({ icon: G }: { icon: LucideIcon | string }) => <G here />",
    "type Loop = Loop; export const Row = (G: Loop) => <G here />",
    "const G: LucideIcon = React.forwardRef(() => <img />); <G here />",
  ])("prove nothing in %s", (code) => {
    expect(arriving(code)).toBe("?");
  });
});
