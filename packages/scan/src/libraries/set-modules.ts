import type { Library } from "@iconlayer/adapters/internal";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { compileFunction } from "node:vm";
import type { Reexport } from "./read-barrel.js";

type Exports = Record<string, unknown>;

/** A file's name without folder or extension. */
export const stem = (file: string): string => basename(file).split(".")[0]!;

function attempt<Result>(load: () => Result): Result | undefined {
  try {
    return load();
  } catch {
    // The caller has another way, or reports the icon as unreadable.
  }
}

/** The modules of one installed set, loaded by whichever build Node can run. */
export class SetModules {
  /** Resolves as the library's own files do. */
  readonly require: NodeJS.Require;
  #exports?: Map<string, Reexport>;
  #commonJs?: Exports;
  readonly #loaded = new Map<string, Exports | undefined>();
  readonly #dependencies = new Map<string, unknown>();

  constructor(
    private readonly library: Library,
    /** The set's subpath in its package. */
    private readonly subpath: string,
    private readonly folder: string,
    private readonly barrel: { path: string; read(): Map<string, Reexport> },
  ) {
    this.require = createRequire(join(folder, "package.json"));
  }

  /** Where each export stands, found without running anything. */
  get exports(): Map<string, Reexport> {
    return (this.#exports ??= this.barrel.read());
  }

  /** The whole set's CommonJS build, which is empty if it cannot be loaded. */
  get commonJs(): Exports {
    // A package can require itself by name only if it has `exports`, and by path only if it has none.
    return (this.#commonJs ??=
      attempt(() => this.require(this.library.package + this.subpath)) ??
      attempt(() => this.require(join(this.folder, this.subpath))) ??
      {});
  }

  /** One export, from as few modules as will do. Undefined if it cannot be loaded. */
  load(name: string): unknown {
    const { file = this.barrel.path, imported = name } = this.exports.get(name) ?? {};
    if (!this.#loaded.has(file)) {
      const module = attempt(() => this.#loadFile(file));
      this.#loaded.set(file, module);
    }
    // ES modules that were written for bundlers import folders, or files without an extension.
    return this.#loaded.get(file)?.[imported] ?? this.commonJs[name];
  }

  #loadFile(file: string): Exports {
    const commonJs = this.library.commonJsPath?.(stem(file));
    return commonJs ? this.#run(join(this.folder, commonJs)) : this.require(file);
  }

  /**
   * Runs one of many CommonJS files in one folder. Node's loader would spend most of its time
   * finding the same few dependencies for each of them.
   */
  #run(file: string): Exports {
    const requireOnce = (specifier: string): unknown => {
      if (!this.#dependencies.has(specifier)) {
        this.#dependencies.set(specifier, createRequire(file)(specifier));
      }
      return this.#dependencies.get(specifier);
    };
    const module = { exports: {} };
    const run = compileFunction(readFileSync(file, "utf8"), ["exports", "require", "module"]);
    run(module.exports, requireOnce, module);
    return module.exports;
  }
}
