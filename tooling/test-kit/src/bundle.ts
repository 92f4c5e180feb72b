import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** Bundles JSX source for the browser, minified and in production mode, and returns the code. */
export async function bundle(contents, { resolveDir = process.cwd(), mode, ...options } = {}) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir, loader: "tsx" },
    bundle: true,
    write: false,
    minify: mode !== "development",
    format: "esm",
    jsx: "automatic",
    legalComments: "none",
    logLevel: "silent",
    define: { "process.env.NODE_ENV": JSON.stringify(mode ?? "production") },
    ...options,
  });
  return outputFiles[0].text;
}

export const gzipSize = (code) => gzipSync(code, { level: 9 }).length;
