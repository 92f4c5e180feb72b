import { isExhaustive } from "@iconlayer/test-kit";
import { expect, test } from "vitest";
import { runNode } from "../support/generated-code.js";
import { createProject } from "../support/run-cli.js";

/** Writes a catalog, runs a script beside it in plain Node, and gives what the script returns. */
async function withCatalog(args, body) {
  const project = createProject({
    "package.json": '{ "type": "module" }',
    "check.js": `
      import { isDeepStrictEqual as equal } from "node:util";
      import { defineIcon } from "@iconlayer/react";
      import { catalog } from "./out/index.js";
      import { searchIcons } from "./out/search.js";
      const load = (name) => catalog.icon(name, { onError() {} }).preload();
      const weightsOf = (component) => JSON.parse(JSON.stringify(defineIcon(component).weights));
      console.log(JSON.stringify(await (async () => { ${body} })()));`,
  });
  expect(await project.run("catalog", ...args, "--out", "out")).toMatchObject({
    code: 0,
    stderr: "",
  });
  return JSON.parse(await runNode(project, "check.js"));
}

const LARGE = [
  ["@phosphor-icons/react", 1500],
  ["@tabler/icons-react", 5000],
  ["react-icons/fa6", 2000],
];

test.each([
  ["lucide-react", 1500],
  ["@heroicons/react/24/outline", 300],
  ...(isExhaustive ? LARGE : []),
])("%s: every name and every export finds the library's own drawing", async (library, least) => {
  const { icons, wrong } = await withCatalog(
    [library],
    `const library = await import(${JSON.stringify(library)});
    const all = searchIcons("");
    const exports = Object.keys(library).filter((name) =>
      /^[A-Z]/.test(name) && !/^(Icon(Base|Context)?|SSR|SSRBase|LucideProvider)$/.test(name));
    const wrong = [];
    for (const [name, exported] of [
      ...all.map((icon) => [icon.name, icon.exportName]),
      ...exports.map((name) => [name, name]),
    ]) {
      const glyph = await load(name);
      const own = Object.entries(weightsOf(library[exported]));
      if (!own.every(([weight, drawing]) => equal(glyph?.weights[weight], drawing))) wrong.push(name);
    }
    const left = await load("arrow-left");
    for (const name of ["ArrowLeft", "ArrowLeftIcon", "arrow_left", " Arrow Left ", "arrow-left-icon"]) {
      if (!left || (await load(name)) !== left) wrong.push(name);
    }
    for (const name of ["no-such-picture", "", "constructor", "__proto__", null, 7, {}]) {
      if (await load(name)) wrong.push(name);
    }
    return { icons: all.length, wrong };`,
  );
  expect(icons).toBeGreaterThan(least);
  expect(wrong).toEqual([]);
});

test.each([
  ["tabler", "@tabler/icons-react", "IconHeartFilled"],
  ["@heroicons/react", "@heroicons/react/24/solid", "HeartIcon"],
])("%s: the solid twin is the fill weight", async (source, library, twin) => {
  const same = await withCatalog(
    [source],
    `const [solid] = Object.values(weightsOf((await import("${library}")).${twin}));
    return equal((await load("heart")).weights.fill, solid);`,
  );
  expect(same).toBe(true);
});

test("a derived fill is the component's own", async () => {
  const [fromCatalog, fromComponent] = await withCatalog(
    ["lucide", "--weights", "fill"],
    `const { createElement: h } = await import("react");
    const { renderToStaticMarkup } = await import("react-dom/server");
    const { Icon } = await import("@iconlayer/react");
    const twice = (icon) =>
      renderToStaticMarkup([1, 2].map((key) => h(Icon, { key, icon, variant: "active" })));
    await load("mail");
    return [twice(catalog.icon("mail")), twice(defineIcon((await import("lucide-react")).Mail))];`,
  );
  expect(fromCatalog).toContain('fill="currentColor"');
  expect(fromCatalog).toBe(fromComponent);
});

test.each([
  ["phosphor", "fill,regular", ["fill", "regular"]],
  // Lucide draws no bold weight, so it keeps the one that bold is derived from.
  ["lucide", "bold", ["regular"]],
])("%s with --weights %s keeps %j", async (source, weights, kept) => {
  const body = 'return Object.keys((await load("heart")).weights).sort();';
  expect(await withCatalog([source, "--weights", weights], body)).toEqual(kept);
});
