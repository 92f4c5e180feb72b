import { describe, expect, test } from "vitest";
import { migrate, migrateJsx } from "./support.js";

const LIST = "const list = [{ icon: House }, { icon: Images }];";
const REACT = 'import { createElement as h } from "react";';
const LUCIDE = 'import { House, Inbox, type LucideIcon } from "lucide-react";\n';
const own = (attributes) => `const Own = (props) => <svg viewBox="0 0 8 8" ${attributes} />;`;

describe("a place that draws a value", () => {
  test.each([
    [LIST, "list.map((a) => <a.icon />)", "list.map((a) => <Icon icon={a.icon} size={24} />)"],
    [
      LIST,
      "list.map(({ icon: Icon }) => <Icon size={8}></Icon>)",
      "list.map(({ icon: Icon }) => <LayerIcon icon={Icon} size={8}></LayerIcon>)",
    ],
    ["const G = on ? House : IconBell;", "<G />", "<Icon icon={G} size={24} />"],
    ["const G = on ? House : HeartIcon;", "<G size={8} />", "<Icon icon={G} size={8} />"],
    [
      "const G = on ? House : Images;",
      '<G size={8} color="red" />',
      '<Icon icon={G} size={8} stroke="red" />',
    ],
    [
      `${own("width={24} height={24} {...props}")} const G = on ? House : Own;`,
      "<G />",
      "<Icon icon={G} size={24} />",
    ],
    [REACT, "h(p.on ? House : Images)", "h(Icon, { icon: p.on ? House : Images, size: 24 })"],
    [REACT, "h(HeartIcon, null, p.under)", "h(Icon, { icon: HeartIcon }, p.under)"],
    [
      REACT,
      'h(HeartIcon, { weight: "fill", alt })',
      'h(Icon, { icon: HeartIcon, variant: "active", title: alt })',
    ],
    [REACT, "h(House, { size })", "h(Icon, { icon: House, size: size ?? 24 })"],
    [REACT, "h(FiMap, { width: 8 })", "h(Icon, { icon: FiMap, })"],
    [`${REACT} const b = { size: 8 };`, "h(House, b)", "h(Icon, { icon: House, ...b })"],
  ])("%s %s", (before, jsx, after) => {
    expect(migrateJsx(jsx, {}, before)).toEqual({ jsx: after, reasons: "" });
  });

  test.each([
    ["const G = on ? House : HeartIcon;", "<G />", "a different size"],
    ["const G = on ? IconBell : IconBellFilled;", '<G color="red" className="a" />', "different"],
    ['const G = on ? House : "span";', "<G />", "plain element"],
    ["const G = on ? House : () => <img />;", "<G />", "no plain icon"],
    [`${own("width={24} height={24}")} const G = on ? House : Own;`, "<G />", "no plain icon"],
    [`${own("width={9} height={9} {...props}")} const G = on ? House : Own;`, "<G />", "different"],
    ["const G = load() ?? House;", "<G />", "not all that it may draw can be seen"],
  ])("stays: %s %s", (before, jsx, reason) => {
    expect(migrateJsx(jsx, {}, before)).toEqual({ jsx, reasons: expect.stringContaining(reason) });
  });

  test("a declared type stands in for values that cannot be seen", () => {
    const row = "export const Row = (p: { icon: LucideIcon }) => <p.icon />;";
    expect(migrate({ "a.tsx": LUCIDE + row }).read("a.tsx")).toContain(
      "<Icon icon={p.icon} size={24} />",
    );
  });

  test("a published component may be given more than its own package shows", () => {
    const source = `${LUCIDE}export const Row = (p) => <p.icon />;\n<Row icon={House} />`;
    const { places } = migrate({ "package.json": '{ "exports": "./a.jsx" }', "a.tsx": source });
    expect(places).toEqual(["a.tsx:2"]);
  });
});

describe("spread props", () => {
  test.each([
    ["const b = { size: 18 };", "<IconBell {...b} />", "<Icon icon={IconBell} {...b} />"],
    ["const b = { id: 1 };", "<House {...b} />", "<Icon icon={House} size={24} {...b} />"],
    [
      "const b = on ? { size: 8 } : {};",
      "<House {...b} />",
      "<Icon icon={House} size={24} {...b} />",
    ],
    [
      "const b = { size: load() };",
      "<House {...b} />",
      "<Icon icon={House} {...b} size={b.size ?? 24} />",
    ],
    [
      'const b = { weight: "fill" } as const;',
      "<HeartIcon {...b} />",
      "<Icon icon={HeartIcon} {...b} />",
    ],
  ])("%s %s", (before, jsx, after) => {
    expect(migrateJsx(jsx, {}, before)).toEqual({ jsx: after, reasons: "" });
  });

  test.each([
    ["const b = { stroke: 1 };", "<IconBell {...b} />", "called strokeWidth"],
    ['const b = { size: 8 }; b.name = "a";', "<House {...b} />", "name prop"],
    ["const b = { ...load() };", "<House {...b} />", "cannot all be seen"],
    ["const b: LucideProps = { size: 8 };", "<House {...b} />", "cannot all be seen"],
  ])("stay: %s %s", (before, jsx, reason) => {
    expect(migrateJsx(jsx, {}, before)).toEqual({ jsx, reasons: expect.stringContaining(reason) });
  });

  test("in JavaScript, a wrapper's props are those of its callers", () => {
    const source = `import { House } from "lucide-react";
const Home = ({ label, ...rest }) => <House {...rest} />;
<Home label="a" size={8} />; <Home id="b" />`;
    expect(migrate({ "a.jsx": source }).read("a.jsx")).toContain(
      "<Icon icon={House} size={24} {...rest} />",
    );
  });
});

describe("what is left", () => {
  const DATA = `${LUCIDE}export const items = [\n{ icon: House },\n{ icon: Inbox },\n];`;
  const page = (jsx) => `import { items } from "./data";
import { Icon } from "@iconlayer/react";
import { Tabs, keep, useKept } from "a-dependency";
export const Page = () => ${jsx};`;
  const KEPT = "(keep(items),\nuseKept().map((item) => TAG))";

  test.each([
    ["the place that draws it", "items.map((item) => <item.icon name='a' />)", ["page.tsx:4"]],
    ["a dependency that is handed it", "<Tabs items={items} />", ["page.tsx:4"]],
    ["the likely place behind a store", KEPT.replace("TAG", "<item.icon />"), ["page.tsx:5"]],
    ["the last place that is seen", "keep(items)", ["page.tsx:4"]],
    ["no place that was finished by hand", "items.map((item) => <Icon icon={item.icon} />)", []],
    ["none behind a store either", KEPT.replace("TAG", "<Icon icon={item.icon} />"), []],
  ])("names %s", (_, jsx, places) => {
    expect(migrate({ "data.ts": DATA, "page.tsx": page(jsx) }).places).toEqual(places);
  });

  test("a provider goes once every value is drawn by Icon, and stays for a dependency", () => {
    const provided = (jsx) => `<LucideProvider size={8}>${jsx}</LucideProvider>`;
    const drawn = "{list.map((a) => <a.icon />)}";
    expect(migrateJsx(provided(drawn), {}, LIST).jsx).toBe(
      "<IconProvider size={8}>{list.map((a) => <Icon icon={a.icon} />)}</IconProvider>",
    );
    const handed = migrateJsx(provided(`${drawn}<Tabs list={list} />`), {}, LIST);
    expect(handed.jsx).toMatch(/^<LucideProvider size=\{8\}><IconProvider/);
  });
});

describe("code that satori draws", () => {
  const CARD = `${LUCIDE}export const Card = () => <House size={8} />;
export const Other = () => <Inbox size={8} />;`;
  const OG = 'import { ImageResponse } from "next/og";\n';

  test.each([
    ["app/opengraph-image.tsx", 'import { Card } from "../card"; export default () => draw(<Card />);'],
    ["app/icon.tsx", 'import { Card } from "../card"; export const size = {}; export default () => draw(<Card />);'],
    ["app/route.tsx", `${OG}import * as all from "../card"; export const GET = () => new ImageResponse(<all.Card />);`],
    ["app/make.tsx", 'import satori from "satori"; import { Card } from "../card"; const parts = [Card]; satori(parts.map((Part) => <Part />));'],
    ["app/route.tsx", 'import { Card } from "../card"; import { image } from "../og"; image({ body: <Card /> });'],
  ])("stays with what it renders: %s", (path, source) => {
    const { read, reasons } = migrate({
      "card.tsx": CARD,
      "og.tsx": 'import { ImageResponse } from "@vercel/og"; export const image = ({ body }) => new ImageResponse(body);',
      [path]: source,
    });
    expect(read("card.tsx")).toMatch(/<House size[^]*<Icon icon=\{Inbox\}/);
    expect(reasons).toContain("satori may draw it");
  }); // prettier-ignore

  test("stays in the route itself, but not in a component that is called icon", () => {
    const source = `${LUCIDE}export default () => <House size={8} />;`;
    const { read } = migrate({ "app/twitter-image.tsx": source, "app/ui/icon.tsx": source });
    expect(read("app/twitter-image.tsx")).toBe(source);
    expect(read("app/ui/icon.tsx")).toContain("<Icon icon={House}");
  });
});
