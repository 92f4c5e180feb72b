import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { join } from "node:path";
import { promisify } from "node:util";

/** The test page gives every build the same React, through an import map. */
export const REACT = ["react", "react/jsx-runtime", "react-dom/client"];

const JSX_LOADER = join(import.meta.dirname, "jsx-loader.js");

/** The plugin for a bundler, from its public entry. `options` of `false` builds without it. */
export async function pluginsFor(name, options) {
  return options === false ? [] : [(await import(`../../dist/esm/${name}.js`)).default(options)];
}

export async function webpackConfig(name, root, outDir, options) {
  return {
    context: root,
    mode: "production",
    entry: "./src/main.tsx",
    devtool: "source-map",
    experiments: { outputModule: true },
    output: { path: outDir, filename: "main.js", chunkFilename: "[id].js", module: true },
    externals: REACT,
    externalsType: "module",
    optimization: { minimize: name === "rspack" },
    resolve: { extensions: [".tsx", ".ts", ".jsx", ".js"], alias: { "@": join(root, "src") } },
    module: {
      rules: [{ test: /\.[jt]sx?$/, exclude: /node_modules|dist[\\/]esm/, loader: JSX_LOADER }],
    },
    plugins: await pluginsFor(name, options),
  };
}

async function runWebpack(create, config) {
  const compiler = create(config);
  const stats = await promisify(compiler.run.bind(compiler))();
  await promisify(compiler.close.bind(compiler))();
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
}

/** Each builds `src/main.tsx` for production to `main.js`, with chunks and source maps. */
export const BUNDLERS = {
  async vite(root, outDir, options) {
    const { build } = await import("vite");
    const mode = process.env.NODE_ENV;
    process.env.NODE_ENV = "production";
    await build({
      root,
      configFile: false,
      logLevel: "error",
      resolve: { alias: { "@": join(root, "src") } },
      plugins: await pluginsFor("vite", options),
      build: {
        outDir,
        sourcemap: true,
        rolldownOptions: {
          input: join(root, "src/main.tsx"),
          external: REACT,
          output: { entryFileNames: "main.js", chunkFileNames: "[name].js" },
        },
      },
    }).finally(() => (process.env.NODE_ENV = mode));
  },

  async rollup(root, outDir, options, pluginLast = false) {
    const [{ rollup }, { transform }] = await Promise.all([import("rollup"), import("esbuild")]);
    const define = { "process.env.NODE_ENV": '"production"' };
    const others = [
      {
        name: "alias",
        resolveId(id, importer) {
          return id.startsWith("@/")
            ? this.resolve(join(root, "src", id.slice(2)), importer)
            : null;
        },
      },
      nodeResolve({ extensions: [".tsx", ".ts", ".jsx", ".js", ".mjs"] }),
      {
        name: "jsx",
        transform: (code, id) =>
          id.includes("node_modules") || id[0] === "\0"
            ? null
            : transform(code, { loader: "tsx", jsx: "automatic", sourcemap: true, define }),
      },
      commonjs(),
    ];
    const own = await pluginsFor("rollup", options);
    const bundle = await rollup({
      input: join(root, "src/main.tsx"),
      external: REACT,
      plugins: pluginLast ? [...others, ...own] : [...own, ...others],
      onwarn({ code, message }) {
        if (code === "UNRESOLVED_IMPORT") throw new Error(message);
      },
    });
    await bundle.write({ dir: outDir, sourcemap: true });
  },

  "rollup, after JSX": (root, outDir, options) => BUNDLERS.rollup(root, outDir, options, true),

  async webpack(root, outDir, options) {
    const { default: webpack } = await import("webpack");
    await runWebpack(webpack, await webpackConfig("webpack", root, outDir, options));
  },

  async rspack(root, outDir, options) {
    const { rspack } = await import("@rspack/core");
    await runWebpack(rspack, await webpackConfig("rspack", root, outDir, options));
  },

  async esbuild(root, outDir, options) {
    const { build } = await import("esbuild");
    await build({
      entryPoints: [join(root, "src/main.tsx")],
      outdir: outDir,
      bundle: true,
      splitting: true,
      minify: true,
      sourcemap: true,
      format: "esm",
      jsx: "automatic",
      loader: { ".js": "jsx" },
      external: REACT,
      logLevel: "silent",
      plugins: await pluginsFor("esbuild", options),
    });
  },
};
