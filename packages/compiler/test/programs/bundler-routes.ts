// Each brings `$value` to `Got` by a link that rests on one bundler, or on its configuration.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import webpack from "webpack";
import { withPlainImport } from "./cargo.js";

const IT = "export const it = $value;";
const DECOY = "export const it = $decoy;";
const GET = (from) => `import { it as Got } from "${from}";`;
const NAME = 'const name = ["a"].pop();';
const manifest = (fields) => JSON.stringify({ type: "module", ...fields });

const ALL = ["esbuild", "vite", "webpack", "rspack"];
const WEBPACKS = ["webpack", "rspack"];
const each = (bundlers, name, code, rest) =>
  bundlers.map((bundler) => ({ name: `${name}, in ${bundler}`, bundler, code, ...rest }));

const ART = {
  files: { "art/a.js": IT, "package.json": manifest({ imports: { "#art/*": "./art/*" } }) },
  settings: (root) => ({ alias: { "@art": join(root, "art") } }),
};
const glob = (pattern, options = "") =>
  `const [{ it: Got }] = Object.values(import.meta.glob(${pattern}, { eager: true, ${options} }));`;
const FIRST = "const Got = all(all.keys()[0]).it;";

const IGNORED = { files: { ".gitignore": "art", "art/a.js": IT } };

const PATTERNS = [
  ...each(["vite"], "a glob over files that git ignores", glob('"./art/*.js"'), IGNORED),
  ...each(
    ALL,
    "a template over files that git ignores",
    `${NAME} const { it: Got } = await import(\`./art/\${name}.js\`);`,
    IGNORED,
  ),
  ...[
    glob('"./art/*.js"'),
    glob('"/art/*.js"'),
    glob('"@art/*.js"'),
    glob('"#art/*.js"'),
    glob('["@art/*.js", "!**/b.js"]'),
    glob('"./{art,other}/[a-c].js"'),
    glob('"./*.js"', 'base: "./art"'),
    glob('"**/a.js"'),
    'const [Got] = Object.values(import.meta.glob("@art/*.js", { eager: true, import: "it" }));',
    'const { it: Got } = await Object.values(import.meta.glob("@art/*.js"))[0]();',
  ].flatMap((code) => each(["vite"], code, code, ART)),
  ...[
    `const all = require.context("./art"); ${FIRST}`,
    `const all = require.context("@art", false, /a\\.js$/); ${FIRST}`,
    `const all = import.meta.webpackContext("@art"); ${FIRST}`,
    `${NAME} const Got = require("@art/" + name + ".js").it;`,
  ].flatMap((code) => each(WEBPACKS, code, code, ART)),
  ...each(
    ["vite", ...WEBPACKS],
    "a template with an alias",
    `${NAME} const { it: Got } = await import(\`@art/\${name}.js\`);`,
    ART,
  ),
];

const TWO = { "a.js": IT, "b.js": DECOY };
const conditional = (bundlers, condition, settings) =>
  each(bundlers, `the condition \`${condition}\``, GET("#it"), {
    files: {
      ...TWO,
      "package.json": manifest({
        imports: { "#it": { [condition]: "./a.js", default: "./b.js" } },
      }),
    },
    settings,
  });
const kit = (fields) => ({
  "node_modules/kit/package.json": manifest({ peerDependencies: { react: "*" }, ...fields }),
  "node_modules/kit/a.js": "export const pick = (a, b) => b;",
  "node_modules/kit/b.js": "export const pick = (a, b) => a;",
});
const PICK = 'import { pick } from "kit"; const Got = pick($decoy, $value);';

const SETTINGS = [
  ...conditional(["vite", ...WEBPACKS], "production"),
  ...conditional(ALL, "browser"),
  ...conditional(ALL, "brand", () => ({ conditions: ["brand"] })),
  ...conditional(WEBPACKS, "webpack"),
  ...each(ALL, "a package's condition", PICK, {
    files: kit({ exports: { brand: "./a.js", default: "./b.js" } }),
    settings: () => ({ conditions: ["brand"] }),
  }),
  ...each(ALL, "a package's `browser` entry", PICK, {
    files: kit({ main: "b.js", browser: "a.js" }),
  }),
  ...each(ALL, "the `browser` field", GET("./b.js"), {
    files: { ...TWO, "package.json": manifest({ browser: { "./b.js": "./a.js" } }) },
    mayRefuse: "a.js",
  }),
  ...each(ALL, "an alias", GET("@art/a.js"), ART),
  ...each(ALL, "an alias that tsconfig.json has otherwise", GET("@it"), {
    files: { ...TWO, "tsconfig.json": '{ "compilerOptions": { "paths": { "@it": ["./b.js"] } } }' },
    settings: (root) => ({ alias: { "@it": join(root, "a.js") } }),
  }),
  ...each(["vite"], "an alias by pattern", GET("./it.base.js"), {
    files: { "it.brand.js": IT, "it.base.js": DECOY },
    settings: () => ({ alias: [{ find: /\.base\.js$/, replacement: ".brand.js" }] }),
    mayRefuse: "it.brand.js",
  }),
  ...each(WEBPACKS, "an alias of a file", GET("./b.js"), {
    files: TWO,
    settings: (root) => ({ alias: { [join(root, "b.js")]: join(root, "a.js") } }),
    mayRefuse: "a.js",
  }),
  ...each(ALL, "an extension that comes first", GET("./it"), {
    files: { "it.web.js": IT, "it.js": DECOY },
    settings: () => ({ extensions: [".web.js", ".tsx", ".jsx", ".js", ".mjs"] }),
  }),
  ...each(["vite"], "two files of one name", GET("./a"), { files: { "a.js": IT, "a.tsx": DECOY } }),
  ...each(["vite"], "a path from the root", GET("/art/a.js"), ART),
  ...each(["vite", ...WEBPACKS], "a query", GET("./art/a.js?brand"), ART),
  ...each(WEBPACKS, "a folder of modules", GET("a.js"), {
    files: ART.files,
    settings: (root) => ({ resolve: { modules: [join(root, "art"), "node_modules"] } }),
    mayRefuse: "a.js",
  }),
  ...each(WEBPACKS, "another main file", GET("./art"), {
    files: { "art/main.js": IT, "art/index.js": DECOY },
    settings: () => ({ resolve: { mainFiles: ["main", "index"] } }),
    mayRefuse: "main.js",
  }),
];

/** A plugin that sends one specifier to `a.js`, for each bundler. */
const REDIRECTS = {
  vite: (from, to) => ({
    name: "it",
    enforce: "pre",
    resolveId: (id) => (id === from ? to : null),
  }),
  esbuild: (from, to) => ({
    name: "it",
    setup: (build) =>
      build.onResolve({ filter: /./ }, ({ path }) => (path === from ? { path: to } : null)),
  }),
  webpack: (from, to) => new webpack.NormalModuleReplacementPlugin(new RegExp(`^${from}$`), to),
};

/** A plugin that serves `virtual:it`, with the code that `read` gives. */
const VIRTUALS = {
  vite: (read) => ({
    name: "it",
    resolveId: (id) => (id === "virtual:it" ? "\0it" : null),
    load: (id) => (id === "\0it" ? read() : null),
  }),
  esbuild: (read, resolveDir) => ({
    name: "it",
    setup(build) {
      build.onResolve({ filter: /^virtual:it$/ }, () => ({ path: "it", namespace: "made" }));
      build.onLoad({ filter: /./, namespace: "made" }, () => ({ contents: read(), resolveDir }));
    },
  }),
};

// No scan can foresee these. The build may stop, if it names the file that `mayRefuse` has.
const PLUGINS = [
  ...Object.entries(REDIRECTS).flatMap(([bundler, redirect]) =>
    ["./b.js", "unheard-of"].flatMap((from) =>
      each([bundler], `a plugin that resolves ${from}`, GET(from), {
        files: TWO,
        settings: (root) => ({ plugins: [redirect(from, join(root, "a.js"))] }),
        mayRefuse: "a.js",
      }),
    ),
  ),
  ...Object.entries(VIRTUALS).flatMap(([bundler, serve]) => [
    ...each([bundler], "a virtual module that passes a file on", GET("virtual:it"), {
      files: { "a.js": IT },
      settings: (root) => ({
        plugins: [serve(() => `export * from ${JSON.stringify(join(root, "a.js"))};`, root)],
      }),
      mayRefuse: "a.js",
    }),
    ...each([bundler], "a virtual module that has the value", GET("virtual:it"), {
      files: { ".gitignore": "made.js", "made.js": IT },
      settings(root) {
        const code = readFileSync(join(root, "made.js"), "utf8").replace('"./', `"${root}/`);
        return { plugins: [serve(() => code, root)] };
      },
      mayRefuse: "it",
    }),
  ]),
  ...each(["esbuild"], "a file of another kind that passes one on", GET("./page.mdx"), {
    files: { "a.js": IT, "page.mdx": 'export { it } from "./a.js";' },
    settings: () => ({ more: { loader: { ".mdx": "jsx" } } }),
    mayRefuse: "a.js",
  }),
  ...each(["esbuild"], "an injected name", "const Got = it;", {
    files: { "a.js": IT },
    settings: (root) => ({ more: { inject: [join(root, "a.js")] } }),
    mayRefuse: "a.js",
  }),
  ...each(["webpack"], "a provided name", "const Got = it;", {
    files: { "a.js": IT },
    settings: (root) => ({
      plugins: [new webpack.ProvidePlugin({ it: [join(root, "a.js"), "it"] })],
    }),
    mayRefuse: "a.js",
  }),
];

export const BUNDLER_ROUTES = [...PATTERNS, ...SETTINGS, ...PLUGINS].flatMap(withPlainImport);
