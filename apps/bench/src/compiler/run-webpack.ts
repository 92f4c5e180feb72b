// Builds the working folder with webpack, and with the plugin if given --compiled. esbuild compiles
// the TSX and nothing is minified, so that a slow set-up does not flatter the plugin.
import { join } from "node:path";
import { promisify } from "node:util";
import webpack from "webpack";

const plugins = process.argv.includes("--compiled")
  ? [(await import("@iconlayer/compiler/webpack")).default()]
  : [];

const stats = await promisify(webpack)({
  mode: "production",
  entry: "./src/main.tsx",
  optimization: { minimize: false },
  resolve: { extensions: [".tsx", ".js", ".mjs"] },
  module: { rules: [{ test: /\.tsx$/, loader: join(import.meta.dirname, "tsx-loader.js") }] },
  plugins,
});
if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
