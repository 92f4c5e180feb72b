import { isDependency, LIBRARIES } from "@iconlayer/scan";
import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import type { Target } from "../emit/target.js";

/** Every string in a setting that may be one, a list or a map of them. */
function stringsIn(setting: unknown): string[] {
  if (typeof setting === "string") return [setting];
  return typeof setting === "object" && setting ? Object.values(setting).flatMap(stringsIn) : [];
}

/** The team's own files among a bundler's entries. */
export function readEntries(setting: unknown, folder: string): string[] {
  return stringsIn(setting)
    .map((entry) => resolve(folder, entry))
    .filter((path) => !path.includes("\0") && statSync(path, { throwIfNoEntry: false })?.isFile())
    .map((path) => realpathSync(path))
    .filter((path) => !isDependency(path));
}

/** The package that holds the entries, since a build script may run from anywhere. */
export function chooseRoot(given: string, entries: readonly string[]): string {
  const folder = existsSync(given) ? realpathSync(given) : given;
  const [first] = entries;
  if (!first) return folder;
  for (let root = dirname(first); root !== dirname(root); root = dirname(root)) {
    const holdsAll = entries.every((entry) => entry.startsWith(root + sep));
    if (holdsAll && (root === folder || existsSync(join(root, "package.json")))) return root;
  }
  return dirname(first);
}

/** The plain aliases of a map or of Vite's and webpack's lists. */
export function readAliases(setting: unknown): Record<string, string> {
  const pairs = Array.isArray(setting)
    ? setting.map((each: Record<string, unknown>) => [
        each.find ?? each.name,
        each.replacement ?? each.alias,
      ])
    : Object.entries(setting ?? {});
  return Object.fromEntries(
    pairs.flatMap(([find, replacement]) =>
      typeof replacement === "string" ? namesFoundBy(find).map((name) => [name, replacement]) : [],
    ),
  );
}

/** Of a pattern, only the icon libraries that it finds are of use. */
function namesFoundBy(find: unknown): string[] {
  if (!(find instanceof RegExp)) return typeof find === "string" ? [find] : [];
  return LIBRARIES.map((library) => library.package).filter((name) => name.search(find) >= 0);
}

/** The part of a target that a build under the `react-server` condition needs. */
export function forConditions(conditions: readonly string[] | undefined): Partial<Target> {
  return conditions?.includes("react-server") ? { chooseTwin: (_, server) => server } : {};
}

/** Module Federation hands components, and the providers above them, from one build to another. */
export const isFederated = (pluginNames: (string | undefined)[]): boolean =>
  pluginNames.some((name) => /federation/i.test(name ?? ""));
