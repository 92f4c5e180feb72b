import type { Library } from "@iconlayer/adapters/internal";
import { dirname } from "node:path";
import { readManifest } from "../files/read-manifest.js";
import { classifySpecifier } from "./classify-specifier.js";
import { IconSet } from "./icon-set.js";
import { resolveLibrary } from "./resolve-library.js";

const opened = new Map<string, IconSet>();

/** Goes by the manifest's name, since some libraries keep nameless manifests in their subfolders. */
export function packageOf(
  path: string,
  library: Library,
): { folder: string; version: string } | undefined {
  for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder)) {
    const { name, version = "" } = readManifest(folder) ?? {};
    if (name === library.package) return { folder, version };
  }
}

function findBarrel(
  library: Library,
  subpath: string,
  from: string,
): { specifier: string; path: string } | undefined {
  for (const form of new Set([subpath, library.olderSetPaths?.[subpath] ?? subpath])) {
    const specifier = library.package + form;
    const path = resolveLibrary(specifier, from);
    if (path) return { specifier, path };
  }
}

/**
 * The set behind a specifier (a barrel's or one icon's), as installed for the files of a folder.
 * Undefined if it is not installed there.
 */
export function openIconSet(specifier: string, from: string): IconSet | undefined {
  const source = classifySpecifier(specifier);
  if (!source?.set) return undefined;
  const { library } = source;
  const subpath = source.set.slice(library.package.length);
  const barrel = findBarrel(library, subpath, from);
  if (!barrel) return undefined;
  const { path } = barrel;
  // Projects that share one copy of a set may each have other packages beside it.
  const siblings = siblingPackages(library).map((name) => resolveLibrary(name, from));
  const key = [path, ...siblings].join("\n");
  if (!opened.has(key)) {
    const installed = packageOf(path, library);
    if (!installed || library.hasSet?.(subpath, installed.version) === false) return undefined;
    const openSibling = (sibling: string) => openIconSet(sibling, from);
    opened.set(key, new IconSet({ library, subpath, ...barrel, ...installed, openSibling }));
  }
  return opened.get(key);
}

/** The sets in other packages that a library's styles name. */
function siblingPackages(library: Library): string[] {
  return (library.styles ?? [])
    .flatMap((styles) => Object.values(styles))
    .flatMap((style) => (typeof style === "string" ? [] : style.set))
    .filter((set) => !set.startsWith(library.package));
}
