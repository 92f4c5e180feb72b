import {
  foldersUp,
  isDependency,
  readManifest,
  type Project,
  type SourceFile,
} from "@iconlayer/scan";
import { dirname } from "node:path";

/** Which of a workspace's packages can be in one page: those that some package leads to. */
export class PackagesTogether {
  readonly #packages = new Map<string, string>();
  #groups?: Set<string>[];

  constructor(
    private readonly project: Project,
    private readonly files: readonly SourceFile[],
  ) {}

  /** Whether two files may be loaded together. A file of the workspace's root may go anywhere. */
  mayMeet(first: string, second: string): boolean {
    const [a, b] = [this.#packageOf(first), this.#packageOf(second)];
    if (a === b || [a, b].includes(this.project.options.root)) return true;
    return (this.#groups ??= this.#findGroups()).some((group) => group.has(a) && group.has(b));
  }

  #packageOf(path: string): string {
    const folder = dirname(path);
    if (!this.#packages.has(folder)) {
      this.#packages.set(folder, foldersUp(folder).find(readManifest) ?? this.project.options.root);
    }
    return this.#packages.get(folder)!;
  }

  #findGroups(): Set<string>[] {
    const { project } = this;
    const uses = new Map<string, Set<string>>();
    const link = (from: string, to: string): void =>
      void uses.set(from, (uses.get(from) ?? new Set<string>()).add(to));
    for (const folder of project.packages.values()) {
      const { dependencies, devDependencies, peerDependencies } = readManifest(folder) ?? {};
      for (const name of Object.keys({
        ...dependencies,
        ...devDependencies,
        ...peerDependencies,
      })) {
        link(folder, project.packages.get(name) ?? folder);
      }
    }
    for (const { path, specifiers } of this.files) {
      for (const specifier of specifiers) {
        const target = project.resolve(specifier, path);
        if (target && !isDependency(target)) link(this.#packageOf(path), this.#packageOf(target));
      }
    }
    return [...uses.keys()].map((start) => {
      const group = new Set([start]);
      for (const folder of group) uses.get(folder)?.forEach((used) => group.add(used));
      return group;
    });
  }
}
