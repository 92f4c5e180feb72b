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

/**
 * The set behind a specifier (a barrel's or one icon's), as installed for the files of a folder.
 * Undefined if it is not installed there.
 */
export function openIconSet(specifier: string, from: string): IconSet | undefined {
  const source = classifySpecifier(specifier);
  if (!source?.set) return undefined;
  const { library, set } = source;
  const path = resolveLibrary(set, from);
  if (!path) return undefined;
  // Projects that share one copy of a set may each have other packages beside it.
  const siblings = siblingPackages(library).map((name) => resolveLibrary(name, from));
  const key = [path, ...siblings].join("\n");
  if (!opened.has(key)) {
    const installed = packageOf(path, library);
    const subpath = set.slice(library.package.length);
    if (!installed || library.hasSet?.(subpath, installed.version) === false) return undefined;
    const openSibling = (sibling: string) => openIconSet(sibling, from);
    opened.set(key, new IconSet({ library, specifier: set, path, ...installed, openSibling }));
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
