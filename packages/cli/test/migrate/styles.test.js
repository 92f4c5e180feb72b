import { describe, expect, test } from "vitest";
import { createProject } from "../support/run-cli.js";
import { migrate, migrateJsx } from "./support.js";

/** Migrates with nothing installed, so that the manifest alone gives Tailwind's version. */
function writesSize(jsx, files, path = "a.tsx") {
  const project = createProject();
  project.remove("node_modules");
  const source = `import { House } from "lucide-react";\nimport { Button, Pop } from "./ui";\n${jsx}`;
  const text = migrate({ ...files, [path]: source }, project).read(path);
  expect(text).toContain("icon={House}");
  return text.includes("size={24}");
}

const withTailwind = (tailwindcss) => ({
  "package.json": JSON.stringify({ devDependencies: { tailwindcss } }),
});

describe("a default size", () => {
  test.each([
    ["^4.1.0", '"size-4"', false],
    ["^3.3.0", '"h-4 w-4"', false],
    ["^3.4.0", '"size-[1.2rem]"', false],
    ["^4.1.0", '"size-(--icon)"', false],
    ["^4.1.0", '"size-4.5"', false],
    ["^4.1.0", '{on ? "size-4" : "h-6 w-6"}', false],
    ["^4.1.0", '{"size-4 " + more}', false],
    ["^3.3.0", '"size-4"', true],
    ["^3.4.0", '"size-(--icon)"', true],
    ["^4.1.0", '"size-[50%]"', true],
    ["^4.1.0", '"h-4 md:w-4"', true],
    ["^4.1.0", '{on && "size-4"}', true],
    ["^3.4.0", '"h-13 w-13"', true],
    [undefined, '"h-4 w-4"', true],
  ])("with Tailwind %s and the classes %s is written: %s", (version, classes, written) => {
    expect(writesSize(`<House className=${classes} />`, withTailwind(version))).toBe(written);
  });

  test("is not written in a shared package whose app has Tailwind", () => {
    const workspace = (dependencies) => ({
      "package.json": '{ "workspaces": ["*"] }',
      "kit/package.json": '{ "name": "kit" }',
      "web/package.json": JSON.stringify({ name: "web", dependencies }),
    });
    const icon = '<House className="size-4" />';
    expect(writesSize(icon, workspace({ kit: "*", tailwindcss: "4" }), "kit/a.tsx")).toBe(false);
    expect(writesSize(icon, workspace({ tailwindcss: "4" }), "kit/a.tsx")).toBe(true);
  });

  const UI = `import { Portal, Slot } from "radix-ui";
const look = cva("[&_svg:not([class*='size-'])]:size-4", {});
export function Button({ asChild, className, ...props }) {
  const Tag = asChild ? Slot.Root : "button";
  return <Tag className={cn(look(), className)} {...props} />;
}
export const Pop = ({ children }) => <Portal.Root>{children}</Portal.Root>;`;

  test.each([
    ["<House style={{ width: 8, height: '1em' }} />", false],
    ['<p className="[&>svg]:size-4">{on && <House />}</p>', false],
    ['<p className="*:h-4 *:w-4"><House /></p>', false],
    ["<Button><span><House /></span></Button>", false],
    ["<Button asChild><a><House /></a></Button>", false],
    ['<p className="[&>svg]:size-4"><b><House /></b></p>', true],
    ['<p className="hover:[&_svg]:size-4"><House /></p>', true],
    ['<Button><House className="md:size-8" /></Button>', true],
    ["<Button asChild><House /></Button>", true],
    ["<Button><Pop><House /></Pop></Button>", true],
    ["<Button tip={<House />} />", true],
  ])("in %s is written: %s", (jsx, written) => {
    expect(writesSize(jsx, { ...withTailwind("4"), "ui.tsx": UI })).toBe(written);
  });
});

describe("a selector for a library's class", () => {
  const SELECTS = { "b.js": '\nexport const look = "flex [&_.lucide]:opacity-50";' };
  const CN = 'import { cn } from "./cn";';

  test.each([
    [CN, "{p.c}", '{cn("lucide", p.c)}'],
    [CN, '{cn("a", p.c)}', '{cn("lucide", "a", p.c)}'],
    [`${CN} const f = (cn) => cn;`, "{p.c}", '{["lucide", p.c].filter(Boolean).join(" ")}'],
  ])("after %s, %s becomes %s", (before, given, written) => {
    expect(migrateJsx(`<House size={8} className=${given} />`, SELECTS, before).jsx).toBe(
      `<Icon icon={House} size={8} className=${written} />`,
    );
  });

  test("is named, with the provider that would stand in for every class", () => {
    const app = (jsx) => ({
      ...SELECTS,
      "a.jsx": `import { House } from "lucide-react";
import { IconProvider } from "@iconlayer/react";
export const App = () => ${jsx};`,
    });
    const icons = "<House size={8} /><House size={9} />";
    expect(migrate(app(`<>${icons}</>`)).advice).toEqual([
      expect.stringMatching(
        /\[&_\.lucide\]:opacity-50 at .*b\.js:2 .* 2 icons.*<IconProvider className="lucide">/,
      ),
    ]);
    const { read, advice } = migrate(
      app(`<IconProvider className="lucide">${icons}</IconProvider>`),
    );
    expect(read("a.jsx")).toContain("<Icon icon={House} size={8} /><Icon icon={House} size={9} />");
    expect(advice).toEqual([]);
  });

  test("for one icon of several stops the place that draws them", () => {
    const sheet = { "b.css": ".lucide-house { opacity: 0.5 }" };
    const { reasons } = migrateJsx("<G />", sheet, "const G = on ? House : Images;");
    expect(reasons).toContain(".lucide-house selects a class that depends on which icon");
  });
});
