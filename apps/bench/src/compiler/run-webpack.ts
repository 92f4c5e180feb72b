// Builds the working folder with webpack, and with the plugin if given --compiled. esbuild compiles
// the TSX and nothing is minified, so that a slow set-up does not flatter the plugin.
import { join } from "node:path";
import webpack from "webpack";

// The plugin is typed by its own copy of webpack.
const plugins: webpack.WebpackPluginInstance[] = process.argv.includes("--compiled")
  ? [Object((await import("@iconlayer/compiler/webpack")).default())]
  : [];

const compiler = webpack({
  mode: "production",
  entry: "./src/main.tsx",
  optimization: { minimize: false },
  resolve: { extensions: [".tsx", ".js", ".mjs"] },
  module: { rules: [{ test: /\.tsx$/, loader: join(import.meta.dirname, "tsx-loader.js") }] },
  plugins,
});
compiler.run((error, stats) => {
  if (error || stats?.hasErrors()) throw error ?? new Error(stats?.toString("errors-only"));
});
