import { bundle, gzipSize } from "@iconlayer/test-kit";

type BundleOptions = Parameters<typeof bundle>[1];

/** The production code that `source` adds to an app that has React. */
export function bundleBesideReact(source: string, options?: BundleOptions): Promise<string> {
  return bundle(source, {
    resolveDir: import.meta.dirname,
    external: ["react", "react/*"],
    ...options,
  });
}

/** The bytes of that code, minified and gzipped, less those of what the app has `beside` it. */
export async function bundleSize(source: string, beside?: string): Promise<number> {
  if (!beside) return gzipSize(await bundleBesideReact(source));
  return (await bundleSize(`${beside}; ${source}`)) - (await bundleSize(beside));
}
