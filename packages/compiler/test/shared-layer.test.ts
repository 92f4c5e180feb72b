import { nodeResolve } from "@rollup/plugin-node-resolve";
import { writeProject } from "@iconlayer/test-kit/project";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { beforeAll, describe, expect, test } from "vitest";
import { pluginsFor } from "./support/bundlers.js";
import { phosphor } from "./support/drawings.js";

const LAYER = "@iconlayer/react";
const isReact = (id) => /^react($|\/)/.test(id);
const isShared = (id) => isReact(id) || id === LAYER;

let root;
beforeAll(() => {
  root = writeProject({
    ".gitignore": "out*",
    "main.js": `import { Icon } from "${LAYER}"; import { createElement } from "react";
      import { HeartIcon } from "@phosphor-icons/react";
      globalThis.Like = () => createElement(Icon, { icon: HeartIcon });`,
  });
});

const externalPlugin = {
  name: "externals",
  enforce: "pre",
  resolveId: (id) => (id === LAYER ? { id, external: true } : null),
};

async function withRollup(external, ...others) {
  const { rollup } = await import("rollup");
  const plugins = [...(await pluginsFor("rollup")), ...others, nodeResolve()];
  const bundle = await rollup({ input: join(root, "main.js"), external, plugins, onwarn() {} });
  return (await bundle.generate({})).output[0].code;
}

async function withVite(external, ...others) {
  const { output } = await (
    await import("vite")
  ).build({
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [...(await pluginsFor("vite")), ...others],
    build: { write: false, rolldownOptions: { input: join(root, "main.js"), external } },
  });
  return output[0].code;
}

let builds = 0;
async function withWebpack(name, isExternal, pluginsOf = () => []) {
  const bundler = (await import(name === "rspack" ? "@rspack/core" : name)).default;
  const path = join(root, `out${builds++}`);
  const compiler = bundler({
    context: root,
    mode: "production",
    entry: "./main.js",
    output: { path },
    optimization: { minimize: false },
    externals: ({ request }, done) =>
      done(null, isExternal(request) ? `commonjs ${request}` : undefined),
    plugins: [...(await pluginsFor(name)), ...pluginsOf(bundler)],
  });
  const stats = await promisify(compiler.run.bind(compiler))();
  await promisify(compiler.close.bind(compiler))();
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
  return readdirSync(path)
    .map((file) => readFileSync(join(path, file), "utf8"))
    .join();
}

async function withEsbuild(setup) {
  const { outputFiles } = await (
    await import("esbuild")
  ).build({
    entryPoints: [join(root, "main.js")],
    bundle: true,
    write: false,
    external: ["react"],
    plugins: [...(await pluginsFor("esbuild")), { name: "externals", setup }],
  });
  return outputFiles[0].text;
}

/** Rspack calls webpack's plugin its first version. */
const federation = ({ container }) => {
  const Plugin = container.ModuleFederationPluginV1 ?? container.ModuleFederationPlugin;
  return [new Plugin({ name: "kit", shared: { [LAYER]: { import: false } } })];
};

describe("a build keeps the fill that another build's provider may ask for", () => {
  test.each([
    ["Rollup, external as a function", () => withRollup(isShared)],
    ["Rollup, external by a plugin", () => withRollup(isReact, externalPlugin)],
    ["Vite, external as a function", () => withVite(isShared)],
    ["Vite, external by a plugin", () => withVite(isReact, externalPlugin)],
    ["webpack, externals as a function", () => withWebpack("webpack", isShared)],
    ["webpack, Module Federation", () => withWebpack("webpack", isReact, federation)],
    ["Rspack, externals as a function", () => withWebpack("rspack", isShared)],
    ["Rspack, Module Federation", () => withWebpack("rspack", isReact, federation)],
    [
      "esbuild, external by a plugin",
      () =>
        withEsbuild((build) =>
          build.onResolve({ filter: /^@iconlayer/ }, () => ({ external: true })),
        ),
    ],
  ])("%s", async (_, build) => {
    const code = await build();
    expect(code).toContain(phosphor("Heart", "fill"));
    expect(code).not.toMatch(/react\/compiled|entries\/compiled/);
  });
});

test.each([
  ["Rollup", () => withRollup(isReact)],
  ["Vite", () => withVite(isReact)],
  ["webpack", () => withWebpack("webpack", isReact)],
  ["Rspack", () => withWebpack("rspack", isReact)],
])("%s still prunes where a function leaves out only React", async (_, build) => {
  expect(await build()).not.toContain(phosphor("Heart", "fill"));
});
