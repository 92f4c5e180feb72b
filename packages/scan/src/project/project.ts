import { dirname } from "node:path";
import { readSource } from "../files/decode-source.js";
import { SourceFile } from "../syntax/source-file.js";
import { createResolver, type Resolve, type ResolverOptions } from "./create-resolver.js";
import { SOURCE_FILE } from "./find-files.js";
import { ResolutionScopes } from "./resolution-scopes.js";

export interface ProjectOptions extends ResolverOptions {
  /** Gives a file's text, or throws. Default: `readSource`. */
  read?: (path: string) => string;
}

/** Where an import was found to lead. */
export interface Resolution {
  specifier: string;
  importer: string;
  path: string | undefined;
}

export const isDependency = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);

/** A team's own files, read on demand, and the imports between them. */
export class Project {
  /** Null for a file that cannot be read. */
  readonly #files = new Map<string, SourceFile | null | undefined>();
  readonly #resolved = new Map<string, Resolution>();
  #scopes = new ResolutionScopes();
  #resolve: Resolve;
  #options: ProjectOptions;

  constructor(options: ProjectOptions = {}) {
    this.#options = options;
    this.#resolve = createResolver(options);
  }

  /** The file at an absolute path. Undefined if it cannot be read. */
  file(path: string): SourceFile | undefined {
    if (this.#files.get(path) === undefined) {
      try {
        const text = this.#options.read?.(path) ?? readSource(path);
        this.#files.set(path, new SourceFile(path, text));
      } catch {
        this.#files.set(path, null);
      }
    }
    return this.#files.get(path) ?? undefined;
  }

  /** The real path behind a specifier, which may be a dependency's or an asset's. */
  resolve(specifier: string, importer: string): string | undefined {
    const folder = dirname(importer);
    const key = `${specifier[0] === "." ? folder : this.#scopes.of(folder)}\0${specifier}`;
    let found = this.#resolved.get(key);
    if (!found) {
      found = { specifier, importer, path: this.#resolve(specifier, importer) };
      this.#resolved.set(key, found);
    }
    return found.path;
  }

  /** Each path that `file` was asked for. */
  get opened(): ReadonlyMap<string, SourceFile | null | undefined> {
    return this.#files;
  }

  get resolutions(): Resolution[] {
    return [...this.#resolved.values()];
  }

  /** The path of the team's own source file behind a specifier, in this package or a workspace one. */
  resolveOwn(specifier: string, importer: string): string | undefined {
    const path = this.resolve(specifier, importer);
    return path && !isDependency(path) && SOURCE_FILE.test(path) ? path : undefined;
  }

  /** The file at that path. */
  imported(specifier: string, importer: SourceFile): SourceFile | undefined {
    const path = this.resolveOwn(specifier, importer.path);
    return path ? this.file(path) : undefined;
  }

  /** Frees the memory of a file's tree. Its text stays, in a new `SourceFile`. */
  dropTree({ path, text }: SourceFile): void {
    this.#files.set(path, new SourceFile(path, text));
  }

  /** Drops a file's text and tree, because it changed. */
  forget(path: string): void {
    // Deleting would make V8 rebuild the table often, and each dead table keeps its trees alive.
    this.#files.set(path, undefined);
  }

  /** Drops what is known of where imports lead, because files came or went. */
  forgetImports(packages: ResolverOptions["packages"]): void {
    this.#options = { ...this.#options, packages };
    this.#resolve = createResolver(this.#options);
    this.#scopes = new ResolutionScopes();
    this.#resolved.clear();
  }
}
