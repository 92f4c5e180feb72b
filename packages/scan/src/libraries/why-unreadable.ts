import { readManifest } from "../files/read-manifest.js";
import { classifySpecifier } from "./classify-specifier.js";
import { findPackage } from "./find-package.js";
import type { IconSet } from "./icon-set.js";
import { openIconSet } from "./open-icon-set.js";

/** One icon answers for all. */
function isReadable(set: IconSet): boolean {
  const [icon] = set.icons;
  return !!icon && !!set.read(icon.name);
}

/**
 * What is wrong with the version of a library that the files of a folder import from, and what to
 * install. Undefined if its icons can be read, or if it is not installed at all.
 */
export function whyUnreadable(specifier: string, from: string): string | undefined {
  const source = classifySpecifier(specifier);
  if (!source?.set) return undefined;
  const { package: name, testedVersion } = source.library;
  const folder = findPackage(name, from);
  if (!folder) return undefined;

  const set = openIconSet(specifier, from);
  if (set && isReadable(set)) return undefined;
  const installed = `${name} ${readManifest(folder)?.version ?? "as installed"}`;
  if (set && source.library.renders !== "data" && !findPackage("react", set.folder)) {
    return `The icons of ${installed} cannot be read without React. Install react.`;
  }
  const remedy = testedVersion
    ? `Install ${name}@${testedVersion}.`
    : "Install a version that Iconlayer's list of libraries names.";
  return set
    ? `The icons of ${installed} cannot be read. ${remedy}`
    : `${installed} has no "${specifier}". ${remedy}`;
}
