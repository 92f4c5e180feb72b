import { describe, expect, test } from "vitest";
import { migrate } from "./support.js";

const HEAD = `import { IconProvider } from "@iconlayer/react";
import { createRoot } from "react-dom/client";
import { Outlet, RouterProvider } from "react-router";
import { House } from "lucide-react";
import css from "./a.module.css";
`;

/** The sizes of the icons that were given Lucide's class. */
const classed = (...texts) =>
  Array.from(
    texts.join().matchAll(/className="lucide" size=\{(\d)\}/g),
    ([, size]) => +size,
  ).sort();

describe("a library's class goes only to the icons that its selector can reach", () => {
  const PARTS = `${HEAD}const Inner = () => <House size={2} />;
export const Page = ({ user }) => <Box icon={<House size={3} />}><House size={4} /></Box>;
export const Other = () => <House size={5} />;`;
  const box = (className, more = "") => `const Box = ({ children, icon, user }) => (
  <section><House size={6} />
    <div className=${className}><House size={1} /><Inner />{icon}{children}{user.name}${more}</div>
  </section>
);`;
  const INSIDE = [1, 2, 3, 4];
  const ALL = [1, 2, 3, 4, 5, 6];

  test.each([
    [box('"flex [&_.lucide]:opacity-50"'), {}, INSIDE],
    [`const look = cva("[&>.lucide]:p-1"); ${box("{cn(look(), 'a')}")}`, {}, INSIDE],
    [box('"menu"'), { "a.css": ".menu > a .lucide { opacity: 0.5 }" }, INSIDE],
    [box("{css.menu}"), { "a.module.css": ".menu :global(.lucide) { opacity: 0.5 }" }, INSIDE],
    [box('"[&_.lucide]:p-1"', "<Outlet />"), {}, ALL],
    [box('"[&_.lucide]:p-1"', "{useStore().content}"), {}, ALL],
    [box('"[&~.lucide]:p-1"'), {}, ALL],
    [box('"menu"'), { "a.css": ".menu + .lucide { opacity: 0.5 }" }, ALL],
    [box('"menu"'), { "a.css": ".theirs .lucide { opacity: 0.5 }" }, ALL],
    [`${box('"menu"')} body.classList.add("menu");`, { "a.css": ".menu .lucide { top: 0 }" }, ALL],
  ])("%# %s %j", (code, sheets, sizes) => {
    expect(classed(migrate({ ...sheets, "a.jsx": PARTS + code }).read("a.jsx"))).toEqual(sizes);
  });

  test("in a workspace", () => {
    const icon = (size) => `${HEAD}export const A = () => <House size={${size}} />;`;
    const { read } = migrate({
      "package.json": '{ "workspaces": ["*"] }',
      "web/package.json": '{ "name": "web", "dependencies": { "kit": "*" } }',
      "web/a.css": ".lucide { opacity: 0.5 }",
      "web/a.jsx": icon(1),
      "kit/package.json": '{ "name": "kit" }',
      "kit/a.jsx": icon(2),
      "docs/package.json": '{ "name": "docs", "dependencies": { "kit": "*" } }',
      "docs/a.jsx": icon(3),
    });
    expect(classed(...["web", "kit", "docs"].map((app) => read(`${app}/a.jsx`)))).toEqual([1, 2]);
  });
});

describe("the advice to provide the class once", () => {
  const provide = (jsx) => `<IconProvider className="lucide">${jsx}</IconProvider>`;
  const PAGE = {
    "a.css": ".lucide { opacity: 0.5 }",
    "page.jsx": `${HEAD}export default () => <House size={1} />;`,
  };

  test.each([
    [
      "main.jsx",
      (wrap) => `createRoot(root).render(${wrap("<RouterProvider router={router} />")});`,
    ],
    ["app/layout.jsx", (wrap) => `export default (p) => ${wrap("<html>{p.children}</html>")};`],
    [
      "pages/_app.jsx",
      (wrap) => `export default function App({ Component }) { return ${wrap("<Component />")}; }`,
    ],
  ])("names the place in %s, and works there", (path, root) => {
    const files = (wrap) => ({ ...PAGE, "package.json": "{}", [path]: HEAD + root(wrap) });
    expect(migrate(files((jsx) => jsx)).advice[0]).toMatch(RegExp(`whole element at .*${path}:6`));
    const { read, reasons, advice } = migrate(files(provide));
    expect([reasons, advice]).toEqual(["", []]);
    expect(read("page.jsx")).toContain("<Icon icon={House} size={1} />");
  });

  test("leaves nothing when it is followed around an outlet", () => {
    const layout = `${HEAD}export default () => ${provide("<Outlet />")};`;
    expect(migrate({ ...PAGE, "layout.jsx": layout }).reasons).toBe("");
  });

  test("is not given where another library's icons would get the class", () => {
    const other = 'import { IconBell } from "@tabler/icons-react";\n<IconBell />';
    expect(migrate({ ...PAGE, "b.jsx": other }).advice).toEqual([
      expect.not.stringContaining("IconProvider"),
    ]);
  });
});
