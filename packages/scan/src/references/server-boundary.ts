import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Node } from "oxc-parser";
import { foldersUp } from "../files/find-project.js";
import { relativePath } from "../files/paths.js";
import { readManifest } from "../files/read-manifest.js";
import type { SourceFile } from "../syntax/source-file.js";
import type { SourceScan } from "./source-scan.js";

const ROUTE_FILE =
  /[\\/](page|layout|template|default|loading|not-found|forbidden|unauthorized|route|global-not-found)\.[jt]sx?$/;

/** The specifiers that a file loads at run time. A compiler drops an import used only for types. */
export function runtimeImports(file: SourceFile): { specifier: string; node: Node }[] {
  const found = file.loads.flatMap(({ specifier, node }) => (specifier ? { specifier, node } : []));
  for (const node of file.program.body) {
    if (node.type === "ImportDeclaration") {
      const used = node.specifiers.some(({ local }) => file.bindingOf(local)?.references.length);
      const kept = node.importKind !== "type" && (used || node.specifiers.length === 0);
      if (kept) found.push({ specifier: node.source.value, node });
    } else if (node.type === "ExportAllDeclaration" || node.type === "ExportNamedDeclaration") {
      const typesOnly =
        node.exportKind === "type" ||
        ("specifiers" in node && node.specifiers.every(({ exportKind }) => exportKind === "type"));
      if (node.source && !typesOnly) found.push({ specifier: node.source.value, node });
    }
  }
  return found;
}

/** Which files run as Server Components, and which in the browser. */
export class ServerBoundary {
  readonly #imports = new Map<string, string[]>();
  /** Every file that another one imports, if only for a type. */
  readonly imported = new Set<string>();
  readonly #clientEntries = new Set<string>();
  readonly #serverEntries = new Set<string>();
  readonly #nextRoots = new Map<string, string | undefined>();

  constructor(readonly scan: SourceScan) {}

  add(file: SourceFile): void {
    const specifiers = runtimeImports(file).map(({ specifier }) => specifier);
    const targets = specifiers.flatMap((specifier) => this.scan.resolve(specifier, file) ?? []);
    this.#imports.set(file.path, targets);
    const named = file.imports.flatMap(
      (each) => this.scan.resolve(each.import!.specifier, file) ?? [],
    );
    for (const path of [...targets, ...named]) this.imported.add(path);
    if (file.hasDirective("use client")) this.#clientEntries.add(file.path);
    else if (
      specifiers.some((name) => name === "server-only" || name === "next/headers") ||
      file.hasDirective("use server") ||
      this.isRoute(file.path)
    ) {
      this.#serverEntries.add(file.path);
    }
  }

  /** Whether the Next.js App Router renders this file. */
  isRoute(path: string): boolean {
    if (!ROUTE_FILE.test(path)) return false;
    const folder = dirname(path);
    if (!this.#nextRoots.has(folder)) this.#nextRoots.set(folder, this.#findNextRoot(folder));
    const root = this.#nextRoots.get(folder);
    return !!root && /^(src\/)?app\/(?!(.*\/)?_)/.test(relativePath(root, path));
  }

  #findNextRoot(folder: string): string | undefined {
    const folders = foldersUp(folder);
    const hasConfig = (each: string): boolean =>
      ["js", "mjs", "ts"].some((type) => existsSync(join(each, `next.config.${type}`)));
    const root = folders.find((each) => hasConfig(each) || readManifest(each));
    const { dependencies, devDependencies } = (root && readManifest(root)) || {};
    const declared = { ...dependencies, ...devDependencies };
    if (root && (hasConfig(root) || "next" in declared)) return root;
    // With nothing declared either way, the folder's name is all there is to go by.
    const app = folders.findLast(
      (each) => /[\\/]app$/.test(each) && each.length > (root?.length ?? 0),
    );
    return "react" in declared ? undefined : app && dirname(app);
  }

  /** Each file that runs on the server, with the entry that takes it there. */
  serverFiles(): Map<string, string> {
    return this.#reach(this.#serverEntries, (path) => !this.#clientEntries.has(path));
  }

  clientFiles(): Map<string, string> {
    return this.#reach(this.#clientEntries, () => true);
  }

  #reach(entries: Set<string>, enters: (path: string) => boolean): Map<string, string> {
    const reached = new Map([...entries].sort().map((path) => [path, path]));
    for (const [path, entry] of reached) {
      for (const target of this.#imports.get(path) ?? []) {
        if (!reached.has(target) && enters(target)) reached.set(target, entry);
      }
    }
    return reached;
  }
}
