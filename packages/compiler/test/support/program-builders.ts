import { join } from "node:path";
import { promisify } from "node:util";
import { pluginsFor } from "./bundlers.js";

const REACT = ["react", "react/jsx-runtime", "react-dom/server"];
const EXTENSIONS = [".tsx", ".ts", ".jsx", ".js", ".mjs", ".json"];
const NAMES = { entryFileNames: "main.mjs", chunkFileNames: "[name]-[hash].mjs" };

async function buildWithWebpack(create, name, job) {
  const { root, entry, outDir, options, alias, conditions = [], extensions, plugins = [] } = job;
  const loader = join(import.meta.dirname, "jsx-loader.js");
  const compiler = create({
    context: root,
    mode: "production",
    entry,
    experiments: { outputModule: true },
    output: { path: outDir, filename: "main.mjs", chunkFilename: "[id].mjs", module: true },
    externals: REACT,
    externalsType: "module",
    optimization: { minimize: false },
    resolve: {
      alias,
      extensions: extensions ?? EXTENSIONS,
      conditionNames: [...conditions, "..."],
      ...job.resolve,
    },
    module: { rules: [{ test: /\.([jt]sx|m?ts)$/, loader }] },
    plugins: [...(await pluginsFor(name, options)), ...plugins],
  });
  const stats = await promisify(compiler.run.bind(compiler))();
  await promisify(compiler.close.bind(compiler))();
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
}

/**
 * Each writes `main.mjs`, which Node can run. `alias`, `conditions`, `extensions` and `plugins` go
 * to the bundler's setting of that meaning, and `resolve` and `more` are in the bundler's own terms.
 */
export const BUILDERS = {
  async esbuild({
    root,
    entry,
    outDir,
    options,
    alias,
    conditions,
    extensions,
    plugins = [],
    more,
  }) {
    const { build } = await import("esbuild");
    await build({
      absWorkingDir: root,
      entryPoints: { main: entry },
      outdir: outDir,
      outExtension: { ".js": ".mjs" },
      bundle: true,
      splitting: true,
      format: "esm",
      target: "node20",
      jsx: "automatic",
      external: REACT,
      define: { "process.env.NODE_ENV": '"production"' },
      logLevel: "silent",
      alias,
      conditions: conditions && [...conditions, "module"],
      resolveExtensions: extensions,
      plugins: [...(await pluginsFor("esbuild", options)), ...plugins],
      ...more,
    });
  },

  async vite({ root, entry, outDir, options, alias, conditions = [], plugins = [], ...job }) {
    const { build, defaultClientConditions } = await import("vite");
    const mode = process.env.NODE_ENV;
    process.env.NODE_ENV = "production";
    await build({
      root,
      configFile: false,
      logLevel: "silent",
      resolve: {
        alias,
        extensions: job.extensions,
        conditions: [...conditions, ...defaultClientConditions],
        ...job.resolve,
      },
      plugins: [...(await pluginsFor("vite", options)), ...plugins],
      build: {
        outDir,
        minify: false,
        modulePreload: false,
        rolldownOptions: { input: entry, external: REACT, output: NAMES },
      },
      ...job.more,
    }).finally(() => (process.env.NODE_ENV = mode));
  },

  webpack: async (job) => buildWithWebpack((await import("webpack")).default, "webpack", job),
  rspack: async (job) => buildWithWebpack((await import("@rspack/core")).rspack, "rspack", job),
};
