import { dirname, isAbsolute, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { Target } from "../output/target.js";

export const stubPath = (name: string): string =>
  fileURLToPath(new URL(`../../../stubs/iconlayer-${name}.js`, import.meta.url));

/** A file as a relative specifier, which is the one kind that Turbopack takes. */
export function specifierFor(path: string, importer: string): string {
  const route = relative(dirname(importer), path).replaceAll(sep, "/");
  return isAbsolute(route) || route.startsWith("../") ? route : `./${route}`;
}

/** The part of a target for modules that are queries on a real file, which a loader fills in. */
export const stubModules = (
  importer: string,
): Pick<Target, "moduleSpecifier" | "moduleFolder" | "fileSpecifier"> => ({
  moduleSpecifier: (id) => `${specifierFor(stubPath("glyph"), importer)}?${id}`,
  moduleFolder: dirname(stubPath("glyph")),
  fileSpecifier: (path) => specifierFor(path, stubPath("glyph")),
});
