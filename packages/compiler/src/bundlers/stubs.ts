import { dirname, isAbsolute, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";

export const stubPath = (name: string): string =>
  fileURLToPath(new URL(`../../../stubs/iconlayer-${name}.js`, import.meta.url));

/** A file as a relative specifier, which is the one kind that Turbopack takes. */
export function specifierFor(path: string, importer: string): string {
  const route = relative(dirname(importer), path).replaceAll(sep, "/");
  return isAbsolute(route) || route.startsWith("../") ? route : `./${route}`;
}

/** Names a glyph's module as a query on a real file, for a loader to fill in. */
export const stubGlyphSpecifier =
  (importer: string) =>
  (id: string): string =>
    `${specifierFor(stubPath("glyph"), importer)}?${id}`;
