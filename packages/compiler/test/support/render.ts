import { writeFiles } from "@iconlayer/test-kit/project";
import { build } from "esbuild";
import { createRequire } from "node:module";
import { join } from "node:path";
import { vi } from "vitest";
import iconlayer from "../../dist/esm/esbuild.js";

/** An app's production build has no keys, and the React of the tests is the development build. */
function withoutKeyWarnings(run) {
  const { error } = console;
  const spy = vi.spyOn(console, "error").mockImplementation((message, ...rest) => {
    if (!String(message).includes('unique "key"')) error(message, ...rest);
  });
  try {
    return run();
  } finally {
    spy.mockRestore();
  }
}

/**
 * Bundles `app.jsx` for production and renders its default export. `options` of `false` builds
 * without the plugin.
 */
export async function render(root, options, settings = {}) {
  const require = createRequire(join(root, "index.js"));
  // An entry that exports something would be taken for a library's.
  writeFiles(root, { "entry.js": `import * as app from "./app.jsx"; receive(app);` });
  const { outputFiles, metafile } = await build({
    entryPoints: [join(root, "entry.js")],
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
  let exports;
  new Function("receive", "require", code)((app) => (exports = app), require);
  const element = require("react").createElement(exports.default);
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    code,
    exports,
    html: withoutKeyWarnings(() => require("react-dom/server").renderToStaticMarkup(element)),
    modules: Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0),
  };
}

/** The largest of the layer's runtimes that a bundle has. */
export function runtimeOf({ modules }) {
  const has = (pattern) => modules.some((path) => pattern.test(path));
  if (has(/read.reader-with/)) return "full";
  if (has(/read.reader\./)) return "open";
  if (has(/derive-drawing/)) return "deriving";
  return has(/draw.use-icon-element/) ? "compiled" : "none";
}
