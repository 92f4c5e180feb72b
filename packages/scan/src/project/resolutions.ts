import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { createResolver, type Resolve, type ResolverOptions } from "./create-resolver.js";

/** Where an import was found to lead. */
export interface Resolution {
  specifier: string;
  importer: string;
  /** The export conditions, where they are not the usual ones. */
  conditions: string[] | undefined;
  path: string | undefined;
}

const PLATFORMS = [["browser"], ["node"], ["react-server", "node"], ["edge-light", "worker"]];

/** The export conditions of the builds that one app may have. */
const BUILDS = ["production", "development"].flatMap((mode) =>
  PLATFORMS.map((platform) => [mode, ...platform]),
);

interface Scope {
  /** The outermost folder in which a bare specifier means the same. */
  folder: string;
  /** Whether a tsconfig.json with references is here or above. */
  hasReferences: boolean;
}

/** What can change the meaning of a bare specifier, from its folder down. */
const SCOPE_MARKS = ["tsconfig.json", "jsconfig.json", "package.json", "node_modules"];

function hasReferences(folder: string): boolean {
  try {
    return readFileSync(join(folder, "tsconfig.json"), "latin1").includes("references");
  } catch {
    return false;
  }
}

/** Resolves each import once. A package or an alias counts once for all folders in which it means the same. */
export class Resolutions {
  readonly #byFolder = new Map<string, Scope>();
  readonly #found = new Map<string, Resolution>();
  readonly #resolve: Resolve;

  constructor(options: ResolverOptions) {
    this.#resolve = createResolver(options);
  }

  get all(): Resolution[] {
    return [...this.#found.values()];
  }

  find(specifier: string, importer: string, conditions?: string[]): string | undefined {
    const folder = dirname(importer);
    const scope = specifier[0] === "." ? folder : this.#scopeOf(folder).folder;
    const key = `${scope}\0${specifier}\0${conditions}`;
    if (!this.#found.has(key)) {
      const path = this.#resolve(specifier, importer, conditions);
      this.#found.set(key, { specifier, importer, conditions, path });
    }
    return this.#found.get(key)!.path;
  }

  /** Where an import leads in each kind of build. `ways` are `import` and `require`. */
  findOthers(specifier: string, importer: string, ways: string[]): string[] {
    return ways.flatMap((way) =>
      BUILDS.flatMap((build) => this.find(specifier, importer, [...build, way]) ?? []),
    );
  }

  #scopeOf(folder: string): Scope {
    let scope = this.#byFolder.get(folder);
    if (!scope) this.#byFolder.set(folder, (scope = this.#read(folder)));
    return scope;
  }

  #read(folder: string): Scope {
    const outer = folder === dirname(folder) ? undefined : this.#scopeOf(dirname(folder));
    // With references, a file's `paths` depend on which of them includes its folder.
    if (outer?.hasReferences) return { folder, hasReferences: true };
    const isMarked = SCOPE_MARKS.some((name) => existsSync(join(folder, name)));
    return outer && !isMarked ? outer : { folder, hasReferences: hasReferences(folder) };
  }
}
