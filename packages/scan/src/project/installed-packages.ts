import { realpathSync } from "node:fs";
import { dirname } from "node:path";
import { readManifest } from "../files/read-manifest.js";
import { classifySpecifier } from "../libraries/classify-specifier.js";
import { findPackage, packageNameOf } from "../libraries/find-package.js";
import { LAYER } from "./is-iconlayer.js";

/** A package in `node_modules`, as its manifest describes it. */
export interface InstalledPackage {
  name: string;
  folder: string;
  /** The packages that it needs at run time. */
  needs: string[];
  /** Those, and the ones that it was developed with. */
  lists: Set<string>;
}

/** They render what they are given and know nothing of icons, and their code is large. */
export const PLATFORM = /^(react|react-dom|next|@iconlayer\/[^/]*)($|\/)/;

const folderOf = (path: string): string | undefined =>
  /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0];

function readPackage(folder: string): InstalledPackage | undefined {
  const { name, devDependencies, ...manifest } = readManifest(folder) ?? {};
  const { dependencies, optionalDependencies, peerDependencies } = manifest;
  const needs = Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies });
  const lists = new Set([...needs, ...Object.keys(devDependencies ?? {})]);
  const ownName = typeof name === "string" ? name : folder.replace(/^.*node_modules./, "");
  return PLATFORM.test(ownName) ? undefined : { name: ownName, folder, needs, lists };
}

/** The installed packages that have been met, other than React, Next.js and Iconlayer's own. */
export class InstalledPackages {
  readonly #byFolder = new Map<string, InstalledPackage | undefined>();
  readonly #usesLayer = new Map<InstalledPackage, boolean>();

  /** The package that holds a file or a folder. */
  at(path: string): InstalledPackage | undefined {
    const folder = folderOf(path);
    if (folder && !this.#byFolder.has(folder)) this.#byFolder.set(folder, readPackage(folder));
    return folder ? this.#byFolder.get(folder) : undefined;
  }

  /** A package by its name, as installed for the files of a folder. */
  named(name: string, from: string): InstalledPackage | undefined {
    const found = findPackage(name, from);
    return found ? this.at(realpathSync.native(found)) : undefined;
  }

  /** The package that a bare specifier names. */
  behind(specifier: string, importer: string): InstalledPackage | undefined {
    return /^[@\w]/.test(specifier)
      ? this.named(packageNameOf(specifier), dirname(importer))
      : undefined;
  }

  /** Whether a package is built on the layer, itself or through a package that it needs. */
  usesLayer(installed: InstalledPackage): boolean {
    if (!this.#usesLayer.has(installed)) {
      // The first entry ends a cycle.
      this.#usesLayer.set(installed, false).set(installed, this.#listsLayer(installed));
    }
    return this.#usesLayer.get(installed)!;
  }

  /** Its code may show what its manifest does not. */
  noteUsesLayer(installed: InstalledPackage): void {
    this.#usesLayer.set(installed, true);
  }

  #listsLayer({ lists, needs, folder }: InstalledPackage): boolean {
    if (lists.has(LAYER)) return true;
    // Only React libraries lead to the layer, which keeps this walk short.
    if (!lists.has("react")) return false;
    return needs.some((name) => {
      const needed = !PLATFORM.test(name) && !classifySpecifier(name) && this.named(name, folder);
      return !!needed && this.usesLayer(needed);
    });
  }
}
