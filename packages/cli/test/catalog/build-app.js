import { promisify } from "node:util";
import { build } from "vite";
import webpack from "webpack";

/**
 * Each builds a module of a project for production, with default settings, into `<out>/main.js` and
 * its chunks.
 */
export const builders = {
  vite: (project, entry, out) =>
    build({
      root: project.dir,
      base: "./",
      cacheDir: project.path(".vite"),
      logLevel: "silent",
      define: { "process.env.NODE_ENV": '"production"' },
      build: {
        outDir: out,
        rolldownOptions: { input: project.path(entry), output: { entryFileNames: "main.js" } },
      },
    }),
  async webpack(project, entry, out) {
    const stats = await promisify(webpack)({
      mode: "production",
      context: project.dir,
      entry: `./${entry}`,
      output: { path: project.path(out), filename: "main.js", chunkFilename: "[contenthash:8].js" },
      performance: false,
    });
    if (stats.hasErrors() || stats.hasWarnings())
      throw new Error(stats.toString("errors-warnings"));
  },
};
