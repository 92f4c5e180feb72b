import { Project } from "@iconlayer/scan";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

interface Scope {
  /** Whether the folders below may use it too. */
  shared: boolean;
  /** By specifier. Empty for one that leads nowhere. */
  paths: Map<string, string>;
}

const SCOPE_MARKS = ["tsconfig.json", "jsconfig.json", "package.json", "node_modules"];

/** With references, a file's `paths` depend on which of them includes it. */
function hasReferences(folder: string): boolean {
  try {
    return readFileSync(join(folder, "tsconfig.json"), "latin1").includes("references");
  } catch {
    return false;
  }
}

/** Resolves a package or an alias once for all the folders in which it means the same. */
export class ScopedProject extends Project {
  readonly #scopes = new Map<string, Scope>();

  #scopeOf(folder: string): Scope {
    let scope = this.#scopes.get(folder);
    if (scope) return scope;
    const outer = folder === dirname(folder) ? undefined : this.#scopeOf(dirname(folder));
    const isOwn = SCOPE_MARKS.some((name) => existsSync(join(folder, name)));
    const shared = (outer?.shared ?? true) && !(isOwn && hasReferences(folder));
    scope = outer && shared && !isOwn ? outer : { shared, paths: new Map() };
    this.#scopes.set(folder, scope);
    return scope;
  }

  override resolve(specifier: string, importer: string): string | undefined {
    if (specifier[0] === ".") return super.resolve(specifier, importer);
    const { paths } = this.#scopeOf(dirname(importer));
    let path = paths.get(specifier);
    if (path === undefined) paths.set(specifier, (path = super.resolve(specifier, importer) ?? ""));
    return path || undefined;
  }
}
