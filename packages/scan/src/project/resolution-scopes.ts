import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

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

/** Groups folders, so that a package or an alias is resolved once for all in which it means the same. */
export class ResolutionScopes {
  readonly #byFolder = new Map<string, Scope>();

  /** The folder that stands for this one. */
  of(folder: string): string {
    return this.#scopeOf(folder).folder;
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
