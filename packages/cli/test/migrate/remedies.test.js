import { expect, test } from "vitest";
import { createProject } from "../support/run-cli.js";
import { photograph } from "./photograph.js";
import { migrate, migrateJsx } from "./support.js";

const CLONES = (prop) =>
  `import { cloneElement } from "react"; const B = (p) => cloneElement(p.icon, { ${prop}: 1.5 });`;
const MIXED = "const G = on ? House : HeartIcon;";
const under = (icon) => `<LucideProvider size={9}><B /></LucideProvider>; const B = () => ${icon}`;

// Each is the code that is left, the remedy that it gets, and the code after following that. Code
// may start with declarations, before a bar.
test.each([
  ["<House {...p} />", "Spell the props out", "<House size={p.size} />"],
  ["<CogIcon />", "Give it both", "<CogIcon width={8} height={8} />"],
  ["<House width={p.w} />", "a default with ??", "<House width={p.w ?? 8} />"],
  ['<House size="sm" />', "Give it a number", "<House size={16} />"],
  ['<House name="a" />', "Remove that prop", "<House />"],
  ["<House><g /></House>", "Remove the children", "<House />"],
  ["<FiMap size={0} />", "Remove its size", "<FiMap />"],
  ["<FiMap width={p.w} />", "Remove width", "<FiMap />"],
  ['<HeartIcon alt="a" title="b" />', "Remove title", '<HeartIcon alt="a" />'],
  ['<HeartIcon role="img" />', "an aria-label", '<HeartIcon role="img" aria-label="a" />'],
  ["<House absoluteStrokeWidth={p.a} />", "a strokeWidth instead", "<House strokeWidth={1} />"],
  [
    '<FiMap color="red" className={p.c} style={{ top: 0 }} />',
    "Move it there",
    '<FiMap className={p.c} style={{ top: 0, color: "red" }} />',
  ],
  [
    '<LucideProvider color="red"><House className={p.c} /></LucideProvider>',
    "a color of its own",
    '<LucideProvider color="red"><House color="red" className={p.c} /></LucideProvider>',
  ],
  [
    '<Ph.Provider value={{ size: "2rem" }}><HeartIcon className={p.c} /></Ph.Provider>',
    "size in px or em",
    '<Ph.Provider value={{ size: "2em" }}><HeartIcon className={p.c} /></Ph.Provider>',
  ],
  [
    "<Ph.Provider value={p.v}><HeartIcon /></Ph.Provider>",
    "Spell them out",
    "<Ph.Provider value={{ size: p.v.size ?? 8 }}><HeartIcon /></Ph.Provider>",
  ],
  [
    "<LucideProvider absoluteStrokeWidth><House /></LucideProvider>",
    "Give that to its icons",
    "<LucideProvider><House absoluteStrokeWidth /></LucideProvider>",
  ],
  [
    `const C = () => ${under("<House />")}; | <B />`,
    "Give it its own size",
    `const C = () => ${under("<House size={9} />")}; | <B />`,
  ],
  [`${MIXED} | <G />`, "Give it a size", `${MIXED} | <G size={8} />`],
  [
    `${MIXED} find(".lucide"); | <G size={8} />`,
    "select that in place of .lucide",
    `${MIXED} find(".mine"); | <G size={8} className="mine" />`,
  ],
  [
    "const G = on ? House : () => <Logo />; | <G size={8} />",
    "Have that return only <svg",
    'const G = on ? House : ({ size = 24, ...props }) => <svg viewBox="0 0 8 8" width={size} height={size} {...props}><path d="M0 0" /></svg>; | <G size={8} />',
  ],
  [
    "const G = load() ?? House; | <G />",
    "the library's icon type",
    'import type { LucideIcon } from "lucide-react"; const G: LucideIcon = load() ?? House; | <G />',
  ],
  ['const G = on ? House : "i"; | <G />', "a branch of its own", "on ? <House /> : <i />"],
  [
    `${CLONES("stroke")} | <B icon={<IconBell />} />`,
    "give strokeWidth instead",
    `${CLONES("strokeWidth")} | <B icon={<IconBell />} />`,
  ],
  [
    "const B = (p) => p.icon.type === House; | <B icon={<House />} />",
    "by a prop of the component",
    "const B = (p) => p.isHome; | <B isHome icon={<House />} />",
  ],
])("%s moves after: %s", (left, remedy, followed) => {
  const run = (code) => {
    const [jsx, before] = code.split(" | ").reverse();
    return migrateJsx(jsx, {}, before).reasons;
  };
  expect(run(left)).toContain(remedy);
  expect(run(followed)).toBe("");
});

test("the static Icon with an xmlns draws a data URL's picture", async () => {
  const source = (imports, icon) => `${imports}
import { MapPin } from "lucide-react";
import { renderToStaticMarkup } from "react-dom/server";
const image = new Image();
image.onload = image.onerror = () => document.querySelector("main").append(image);
image.src = "data:image/svg+xml," + encodeURIComponent(renderToStaticMarkup(${icon}));`;
  const project = createProject();
  const { reasons } = migrate({ "a.jsx": source("", '<MapPin color="red" />') }, project);
  expect(reasons).toMatch(/@iconlayer\/react\/static, and give it an xmlns/);
  const followed = source(
    'import { Icon } from "@iconlayer/react/static";',
    '<Icon icon={MapPin} size={24} color="red" xmlns="http://www.w3.org/2000/svg" />',
  );
  const before = await photograph(project, project.read("a.jsx"), "<main></main>");
  const after = await photograph(project, followed, "<main></main>");
  expect(after.picture.equals(before.picture)).toBe(true);
});
