import { gzipSync } from "node:zlib";
import { build, type BuildOptions } from "esbuild";

export interface BundleOptions extends BuildOptions {
  resolveDir?: string;
  mode?: "development" | "production";
}

/** Bundles JSX source for the browser, minified and in production mode, and returns the code. */
export async function bundle(
  contents: string,
  { resolveDir = process.cwd(), mode, ...options }: BundleOptions = {},
): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir, loader: "tsx" },
    bundle: true,
    minify: mode !== "development",
    format: "esm",
    jsx: "automatic",
    legalComments: "none",
    logLevel: "silent",
    define: { "process.env.NODE_ENV": JSON.stringify(mode ?? "production") },
    ...options,
    write: false,
  });
  return outputFiles[0]!.text;
}

export const gzipSize = (code: string | Uint8Array): number => gzipSync(code, { level: 9 }).length;
