import { resolveLibrary } from "@iconlayer/scan";
import { sep } from "node:path";
import type { Source } from "../decide/build-plan.js";
import { printLink } from "./edits.js";
import type { Target } from "./target.js";

/** Tells a bundler that a call may be dropped with its result. */
export const PURE = "/* @__PURE__ */";

/**
 * How a written module imports something. A package's name goes through aliases and externals as
 * the app's own imports do, but serves only where it leads to the same installation.
 */
export function specifierOf(source: Source, target: Target): string {
  if ("module" in source) return target.moduleSpecifier(source.module);
  const { specifier, path } = source;
  if (specifier && resolveLibrary(specifier, target.moduleFolder, false) === path) return specifier;
  return target.fileSpecifier?.(path) ?? path.replaceAll(sep, "/");
}

/** One module of the compiler's own. */
export class ModuleWriter {
  readonly #imports = new Map<string, { name: string; line: string }>();

  constructor(readonly target: Target) {}

  /** A local name for an export. */
  use(source: Source): string {
    const specifier = specifierOf(source, this.target);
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
}
