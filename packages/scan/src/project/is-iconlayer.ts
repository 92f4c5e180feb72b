import { readManifest } from "../files/read-manifest.js";

export const LAYER = "@iconlayer/react";

export const isLayerSpecifier = (specifier: string): boolean =>
  /^@iconlayer\/(react|svg|core|storybook)($|\/)/.test(specifier);

const known = new Map<string, boolean>();

/** Whether a file is shipped by one of Iconlayer's own packages, which may be linked, not installed. */
export function isIconlayer(path: string): boolean {
  const folder = /^(.*)[\\/](dist[\\/](esm|cjs)|stubs)[\\/]/.exec(path)?.[1];
  if (folder === undefined) return false;
  if (!known.has(folder))
    known.set(folder, String(readManifest(folder)?.name).startsWith("@iconlayer/"));
  return known.get(folder)!;
}
