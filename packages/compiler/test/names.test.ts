import { writeProject } from "@iconlayer/test-kit/project";
import { describe, expect, test } from "vitest";
import { Compiler } from "../dist/esm/internal.js";
import { pathOf } from "./support/drawings.js";
import { render } from "./support/render.js";
import { reportOf } from "./support/summary.js";

const DRAWINGS = { bell: "Bell", mail: "Mail", star: "Star", "arrow-up": "ArrowUp" };
const ALL = Object.keys(DRAWINGS).join(" ");

const manifest = (name, needs) =>
  JSON.stringify({ name, type: "module", peerDependencies: { react: "*", [needs]: "*" } });

const filesWith = (app, options = "") => ({
  "node_modules/icons/package.json": manifest("icons", "@iconlayer/react"),
  "node_modules/icons/index.js": `import { createIconSystem } from "@iconlayer/react";
    import { ArrowUp, Bell, Mail, Star } from "lucide-react";
    export const icons = { bell: Bell, mail: Mail, /* last but one */ star: Star, "arrow-up": ArrowUp };
    export const { Icon, IconProvider, iconNames, isIconName, useIconTheme } =
      createIconSystem({ icons, aliases: { letter: "mail" }, ${options} });`,
  "node_modules/ui/package.json": manifest("ui", "icons"),
  "node_modules/ui/index.js": `import { jsx } from "react/jsx-runtime";
    import { Icon, iconNames } from "icons";
    export const Button = ({ icon, ...rest }) => jsx("button", { ...rest, children: jsx(Icon, { name: icon }) });
    export const Rating = () => jsx(Button, { icon: "star" });
    export const Picker = () => iconNames.map((icon) => jsx(Button, { icon }, icon));`,
  "app.jsx": `import { Icon, IconProvider, icons, iconNames, isIconName, useIconTheme } from "icons";
    import { Button, Picker, Rating } from "ui";
    const outside = JSON.parse('"mail"');
    export default () => <>${app}</>;`,
});

describe("an installed system ships the names that the app can reach", () => {
  test.each([
    [`<Icon name="bell" />`, "bell"],
    [`<Icon name="letter" />`, "mail"],
    [`<Button icon="bell" /><Rating />`, "bell star"],
    [`{["bell", "mail"].map((icon) => <Button key={icon} icon={icon} />)}`, "bell mail"],
    ["<Icon name={`arrow-${outside ? 'up' : 'down'}`} />", "arrow-up"],
    [`<Icon name="gone" />`, "star", `fallback: "star"`],
    [`<Icon name="bell" />`, "bell", `fallback: "star"`],
    [`<Icon name="bell" />{Object.keys(icons).join()}`, "bell"],
    [`<Icon name="bell" />{useIconTheme().size}`, "bell"],
    [`<Icon name={outside} />`, ALL],
    [`<Picker />`, ALL],
    [`<Icon name="bell" />{iconNames.length}`, ALL],
    [`<Icon name="bell" />{String(isIconName("star"))}`, ALL],
    [`<Icon icon={useIconTheme().icons[outside]} />`, ALL],
  ])("%s", async (app, names, options?) => {
    const root = writeProject(filesWith(app, options));
    const { html, code } = await render(root, {});
    expect(html).toBe((await render(root, false)).html);
    const isShipped = ([, icon]) => code.includes(pathOf("lucide-react", icon, "regular"));
    const shipped = Object.entries(DRAWINGS).filter(isShipped);
    expect(shipped.map(([name]) => name).join(" ")).toBe(names);
  });
});

test("the report lists the names that go, or the line that keeps them all", () => {
  const system = { file: "node_modules/icons/index.js", line: 5 };
  expect(reportOf(filesWith(`<Button icon="letter" />`)).names).toEqual([
    { ...system, kept: ["mail"], dropped: ["bell", "star", "arrow-up"] },
  ]);
  expect(reportOf(filesWith(`<Icon name={outside} />`)).names[0].keepsAll).toEqual({
    because: "a computed name",
    file: "app.jsx",
    line: 3,
  });
});

test("a plan is frozen, and is all there after a trip through JSON", () => {
  const plan = new Compiler({ root: writeProject(filesWith(`<Rating />`)) }).plan();
  expect(JSON.parse(JSON.stringify(plan))).toEqual(plan);
  expect(() => plan.names[0].kept.push("bell")).toThrow("not extensible");
});

test("an installed file that takes too many steps to follow keeps every name", () => {
  const files = filesWith(`<Button icon="bell" />`);
  const tangle = (count) => ({
    ...files,
    "node_modules/ui/index.js": `${files["node_modules/ui/index.js"]}
      ${'jsx(Icon, { name: "bell" });'.repeat(count)}${"Icon.displayName;".repeat(count * 1000)}`,
  });
  expect(reportOf(tangle(1)).names[0].kept).toEqual(["bell"]);
  expect(reportOf(tangle(110)).names[0].kept.join(" ")).toBe(ALL);
});
