import { openIconSet, type IconSet } from "@iconlayer/scan";
import { sep } from "node:path";
import { printLink } from "./edits.js";
import type { InstalledExport, Source, Target } from "./target.js";

/** Tells a bundler that a call may be dropped with its result. */
export const PURE = "/* @__PURE__ */";

export const fileSpecifier = (target: Target, path: string): string =>
  target.fileSpecifier?.(path) ?? path.replaceAll(sep, "/");

/**
 * How a written module imports from a library. The package's name goes through aliases and
 * externals as the app's own imports do, but serves only where it leads to the same installation.
 */
export function librarySpecifier(target: Target, set: IconSet, source: InstalledExport): string {
  const isSame = openIconSet(set.specifier, target.moduleFolder) === set;
  const isBarred = source.specifier !== set.specifier && target.keepsRoot?.(set.library.package);
  return isSame && !isBarred ? source.specifier : fileSpecifier(target, source.path);
}

/** One module of the compiler's own. */
export class ModuleWriter {
  readonly #imports = new Map<string, { name: string; line: string }>();

  constructor(readonly target: Target) {}

  /** A local name for an export. One of a library needs its set. */
  use(source: Source, set?: IconSet): string {
    const specifier = this.#specifierOf(source, set);
    const { imported } = source;
    const key = `${specifier}\0${imported}`;
    if (!this.#imports.has(key)) {
      const name = `$${this.#imports.size}`;
      this.#imports.set(key, { name, line: printLink("import", { specifier, imported, name }) });
    }
    return this.#imports.get(key)!.name;
  }

  /** The module's text, given its statements. */
  finish(statements: string[]): string {
    return [...[...this.#imports.values()].map(({ line }) => line), ...statements, ""].join("\n");
  }

  #specifierOf(source: Source, set: IconSet | undefined): string {
    const { target } = this;
    if ("module" in source) return target.moduleSpecifier(source.module);
    return set ? librarySpecifier(target, set, source) : fileSpecifier(target, source.path);
  }
}
