import { dirname, isAbsolute, relative, sep } from "node:path";
import type { Target } from "../emit/target.js";
import { ownFile } from "../own-package.js";

export const stubPath = (name: string): string => ownFile(`stubs/iconlayer-${name}.js`);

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
