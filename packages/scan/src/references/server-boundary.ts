import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Node } from "oxc-parser";
import { foldersUp } from "../files/find-project.js";
import { relativePath } from "../files/paths.js";
import { readManifest } from "../files/read-manifest.js";
import { SOURCE_FILE } from "../project/find-files.js";
import type { Links } from "../project/links.js";
import type { Project } from "../project/project.js";
import type { SourceFile } from "../syntax/source-file.js";

const ROUTE_FILE =
  /[\\/](page|layout|template|default|loading|not-found|forbidden|unauthorized|route|global-not-found|(opengraph|twitter)-image|(apple-)?icon)\.[jt]sx?$/;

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

const MAY_BE_SERVER_ENTRY = /["'](use server|server-only|next\/headers)["']/;

/** It depends on the paths alone, and so outlives every edit. */
const hasRoutes = new WeakMap<Links, boolean>();

function mayHaveServer(links: Links): boolean {
  if (!hasRoutes.has(links))
    hasRoutes.set(
      links,
      [...links.files.keys()].some((path) => ROUTE_FILE.test(path)),
    );
  return hasRoutes.get(links)! || links.mentioning(MAY_BE_SERVER_ENTRY).length > 0;
}

const isClientEntry = (file: SourceFile): boolean =>
  file.mentions("use client") && file.hasDirective("use client");

/** Which files run as Server Components, and which in the browser. It looks only at a file's importers. */
export class ServerBoundary {
  /** The files to which no entry of either side leads. */
  readonly #unreached = { server: new Set<SourceFile>(), client: new Set<SourceFile>() };
  readonly #nextRoots = new Map<string, string | undefined>();

  constructor(readonly project: Project) {}

  /** The nearest entry that takes a file to the server. */
  serverEntryOf(file: SourceFile): string | undefined {
    const mayRun = mayHaveServer(this.project.links) && !isClientEntry(file);
    return mayRun ? this.#nearestEntry(file, "server") : undefined;
  }

  /** The nearest `"use client"` file that takes a file to the browser. */
  clientEntryOf(file: SourceFile): string | undefined {
    return this.#nearestEntry(file, "client");
  }

  #nearestEntry(start: SourceFile, side: "server" | "client"): string | undefined {
    const unreached = this.#unreached[side];
    const reached = new Set([start]);
    for (const file of reached) {
      if (unreached.has(file)) continue;
      if (side === "client" ? isClientEntry(file) : this.#isServerEntry(file)) return file.path;
      for (const { file: importer, specifier } of this.project.importersOf(file)) {
        if (reached.has(importer) || !SOURCE_FILE.test(importer.path)) continue;
        if (side === "server" && isClientEntry(importer)) continue;
        if (runtimeImports(importer).some((each) => each.specifier === specifier))
          reached.add(importer);
      }
    }
    for (const file of reached) unreached.add(file);
  }

  #isServerEntry(file: SourceFile): boolean {
    if (this.isRoute(file.path)) return true;
    if (!file.mentions(MAY_BE_SERVER_ENTRY)) return false;
    return (
      file.hasDirective("use server") ||
      runtimeImports(file).some(({ specifier }) => /^(server-only|next\/headers)$/.test(specifier))
    );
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
}
