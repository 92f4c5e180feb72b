import { build } from "esbuild";
import { createRequire } from "node:module";
import { join } from "node:path";
import iconlayer from "../../dist/esm/esbuild.js";

/**
 * Bundles `app.jsx` for production and renders its default export. `options` of `false` builds
 * without the plugin.
 */
export async function render(root, options, settings = {}) {
  const require = createRequire(join(root, "index.js"));
  const { outputFiles, metafile } = await build({
    entryPoints: [join(root, "app.jsx")],
    bundle: true,
    write: false,
    metafile: true,
    logLevel: "silent",
    format: "cjs",
    jsx: "automatic",
    external: ["react", "react-dom"],
    define: { "process.env.NODE_ENV": '"production"' },
    plugins: options === false ? [] : [iconlayer(options)],
    ...settings,
  });
  const code = outputFiles[0].text;
  const module = { exports: {} };
  new Function("module", "require", code)(module, require);
  const element = require("react").createElement(module.exports.default);
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    code,
    exports: module.exports,
    html: require("react-dom/server").renderToStaticMarkup(element),
    modules: Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0),
  };
}

/** The largest of the layer's runtimes that a bundle has. */
export function runtimeOf({ modules }) {
  const has = (pattern) => modules.some((path) => pattern.test(path));
  if (has(/full.steps/)) return "full";
  if (has(/compiled.open-steps/)) return "open";
  return has(/draw.create-icon/) ? "compiled" : "none";
}
