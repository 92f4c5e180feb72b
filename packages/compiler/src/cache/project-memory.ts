import { classifySpecifier, confirmSnapshot, foldersUp, takeSnapshot } from "@iconlayer/scan";
import type { DiskCache, ProjectSnapshot } from "@iconlayer/scan";
import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import type { Compiler, CompilerOptions } from "../compiler.js";
import { openCache } from "./open-cache.js";

const LOCKFILES = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock"];

interface Entry<Facts> {
  snapshot: ProjectSnapshot;
  facts: Facts;
}

/** Has the graph take note of the installed packages, which a plan reads in its own ways. */
function noteInstallation({ graph, plan }: Compiler): void {
  const folders = new Set(plan.dependencies.all.map(({ folder }) => folder));
  for (const [specifier, importers] of graph.links.byPackage) {
    const barrel = classifySpecifier(specifier)?.set;
    if (!barrel) continue;
    for (const { file } of importers) {
      graph.resolve(barrel, file.path);
      const set = plan.artworks.set(barrel, file);
      if (set) folders.add(set.folder);
    }
  }
  const manifests = [...folders].map((folder) => join(folder, "package.json"));
  const lockfiles = foldersUp(graph.options.root).flatMap((folder) =>
    LOCKFILES.map((name) => join(folder, name)),
  );
  for (const path of [...manifests, ...lockfiles]) void graph.file(path)?.text;
}

/** Keeps what follows from a project and the compiler's options, for as long as neither changes. */
export class ProjectMemory<Facts> {
  readonly #cache: DiskCache;
  readonly #key: unknown[];

  constructor(
    private readonly options: CompilerOptions,
    purpose: string,
  ) {
    this.#cache = openCache(options.root);
    this.#key = [purpose, JSON.stringify(options), process.env.NODE_ENV];
  }

  recall(): Facts | undefined {
    const { options } = this;
    const entry = this.#cache.read<Entry<Facts>>(this.#key);
    if (!entry || !existsSync(options.root)) return undefined;
    const root = realpathSync(options.root);
    const snapshot = confirmSnapshot(entry.snapshot, { ...options, root });
    if (snapshot && snapshot !== entry.snapshot)
      this.#cache.write(this.#key, { ...entry, snapshot });
    return snapshot && entry.facts;
  }

  keep(compiler: Compiler, facts: Facts): void {
    // The bundler brought such files, and the disk cannot tell whether it would again.
    if (compiler.graph.adopted.length > 0) return;
    noteInstallation(compiler);
    const snapshot = takeSnapshot(compiler.graph, performance.timeOrigin);
    this.#cache.write(this.#key, { snapshot, facts });
  }
}
