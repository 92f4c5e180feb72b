import { describe, expect, test } from "vitest";
import { runNode, typeCheck } from "../support/generated-code.js";
import { createProject } from "../support/run-cli.js";

const svg = (inside) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">${inside}</svg>`;
const dot = (r) => svg(`<circle cx="12" cy="12" r="${r}"/>`);
const FOLDER = { "svg/add.svg": dot(1), "svg/facebook.svg": dot(2) };

test.each([
  ['{ "type": "module" }', "js"],
  ['\uFEFF{ "type": "commonjs" }', "mjs"],
])(
  "in a package of %s, Node streams its icons, and the user's text stays text",
  async (manifest, js) => {
    const text = "it's \\ `${1}` \u2028 */";
    const project = createProject({
      "package.json": manifest,
      "svg/Größe.svg": dot(3),
      "svg/矢印.svg": dot(4),
      "svg/constructor.svg": dot(5),
      "svg/c.svg": dot(6),
      "svg/c++.svg": dot(7),
      "svg/quote.svg": svg(`<text y="20">${text}</text>`),
      "render.mjs": `
      import { Icon } from "@iconlayer/react";
      import { createElement } from "react";
      import { renderToPipeableStream } from "react-dom/server";
      import { catalog } from "./out/index.${js}";
      const icons = ["Größe", "矢印", "Constructor", "c", "c++", "quote"].map((name, key) =>
        createElement(Icon, { key, icon: catalog.icon(name) }));
      const { pipe } = renderToPipeableStream(icons, { onShellReady: () => pipe(process.stdout) });`,
    });
    expect((await project.run("catalog", "svg", "--out", "out", "--no-optimize")).code).toBe(0);
    const html = await runNode(project, "render.mjs");
    expect(html).toMatch(/^<svg.* r="3".* r="4".* r="5".* r="6".* r="7".*<\/svg>$/s);
    expect(html).toContain(text.replace("'", "&#x27;"));
  },
);

test("a second run changes nothing, --check sees a change, and stale shards go", async () => {
  const project = createProject({ ...FOLDER, "out/notes.js": "// mine" });
  const run = (...more) => project.run("catalog", "svg", "--out", "out", ...more);
  expect((await run("--shards", "3")).stdout).toContain("2 icons in 3 shards");
  expect((await run("--shards", "3", "--check")).stdout).toContain("up to date");

  project.write({ "svg/new.svg": dot(3) });
  const before = project.snapshot("out");
  expect(await run("--shards", "3", "--check")).toMatchObject({ code: 1 });
  expect(project.snapshot("out")).toEqual(before);

  await run();
  expect(Object.keys(project.snapshot("out"))).toEqual([
    "index.d.ts",
    "index.js",
    "notes.js",
    "search.d.ts",
    "search.js",
    "shards/0.js",
  ]);
  expect(project.read("out/index.js")).not.toContain("facebook");
});

test("names are typed, in the catalog, its search and a group", async () => {
  const project = createProject({
    ...FOLDER,
    "group.ts": 'export { Heart } from "lucide-react";\nexport const count = 1;',
    "use.tsx": `
      import { createIconSystem, type Glyph } from "@iconlayer/react";
      import { lazyGroup, lazyIcon } from "@iconlayer/react/lazy";
      import { catalog, type IconName } from "./out";
      import { searchIcons } from "./out/search";

      export const found: IconName[] = ["add", ...searchIcons("add").map((icon) => icon.name)];
      // @ts-expect-error
      export const unknown: IconName = "remove";
      export const glyph: Glyph | undefined = await catalog.icon(String(Date.now())).preload();
      // @ts-expect-error
      catalog.icon("add", { when: { event: "open" } });

      const group = lazyGroup(() => import("./group"), { when: { event: "open" } });
      // @ts-expect-error
      group.icon("count");
      // @ts-expect-error
      lazyIcon(() => import("./group"));
      const map = lazyGroup(async () => ({ default: { plus: glyph! } }));
      const { Icon } = createIconSystem({
        icons: {
          like: group.icon("Heart"),
          plus: map.icon("plus"),
          add: catalog.icon("add"),
          trophy: lazyIcon(() => import("@heroicons/react/24/outline/TrophyIcon")),
        },
      });
      export const icon = <Icon name="like" onPointerEnter={group.preload} />;`,
  });
  await project.run("catalog", "svg", "--out", "out");
  expect(await typeCheck(project, ["use.tsx"], { skipLibCheck: true })).toBe("");
});

describe("bad input", () => {
  test.each([
    [["lucide-raect"], 2, /neither a folder nor a library.*lucide-react/],
    [["react-icons"], 2, /react-icons has several sets.*react-icons\/fa6/],
    [["react-icons/zz"], 2, /There is no react-icons\/zz.*react-icons\/fa6/],
    [["svg/add.svg"], 2, /is not a folder/],
    [["svg", "--shards", "65"], 2, /from 1 to 64/],
    [["svg", "--shards", "2.5"], 2, /from 1 to 64/],
    [["svg", "--weights", "heavy"], 2, /regular/],
    [["broken"], 1, /broken.page\.svg/],
  ])("%j exits %i, and writes nothing", async (args, code, message) => {
    const project = createProject({
      ...FOLDER,
      "broken/page.svg": "<html></html>",
      "out/a.txt": "",
    });
    const result = await project.run("catalog", ...args, "--out", "out");
    expect(result).toMatchObject({ code, stderr: expect.stringMatching(message) });
    expect(project.snapshot("out")).toEqual({ "a.txt": "" });
  });

  test("a file of the user's is never overwritten", async () => {
    const project = createProject({ ...FOLDER, "out/index.js": "// mine" });
    expect((await project.run("catalog", "svg", "--out", "out")).code).toBe(1);
    expect(project.snapshot("out")).toEqual({ "index.js": "// mine" });
  });
});
