import { readFileSync } from "node:fs";
import { bundle, gzipSize } from "@iconlayer/test-kit";
import type { Entry } from "./entries.js";

type BundleOptions = Parameters<typeof bundle>[1];

/** The production code that `source` adds to an app that has React. */
export function bundleBesideReact(source: string, options?: BundleOptions): Promise<string> {
  return bundle(source, {
    resolveDir: import.meta.dirname,
    external: ["react", "react/*"],
    ...options,
  });
}

/** Leaves out the runtime's other optional parts, as the compiler does. */
export function keepingParts(kept: readonly string[]): BundleOptions {
  const prune = (path: string): string =>
    readFileSync(path, "utf8").replace(
      /^export \{ (?:\w+ as )?(\w+) \}.*/gm,
      (line, part: string) => (kept.includes(part) ? line : `export const ${part} = undefined;`),
    );
  return {
    plugins: [
      {
        name: "keeping-parts",
        setup(build) {
          build.onLoad({ filter: /iconlayer-parts\.js$/ }, ({ path }) => ({
            contents: prune(path),
          }));
        },
      },
    ],
  };
}

/** The bytes of that code, minified and gzipped, less those of what the app has `beside` it. */
export async function bundleSize({ source, beside, parts }: Omit<Entry, "name">): Promise<number> {
  const measure = async (code: string): Promise<number> =>
    gzipSize(await bundleBesideReact(code, parts && keepingParts(parts)));
  return beside
    ? (await measure(`${beside}; ${source}`)) - (await measure(beside))
    : measure(source);
}
