import {
  classifySpecifier,
  findPackage,
  isDependency,
  packageNameOf,
  readManifest,
  SOURCE_FILE,
  type Importer,
  type SourceFile,
  type Project,
} from "@iconlayer/scan";
import { realpathSync } from "node:fs";
import { dirname } from "node:path";
import { LAYER } from "./survey.js";

/** An installed package that the project imports, or that one of those depends on. */
export interface Dependency {
  name: string;
  folder: string;
  /** The packages that it needs at run time. */
  needs: string[];
  /** Those, and the ones that it was developed with. */
  lists: Set<string>;
}

/** They render what they are given and know nothing of icons, and their code is large. */
const PLATFORM = /^(react|react-dom|next|@iconlayer\/.*)$/;

/** `export … from` another package, of which a package that only gathers others consists. */
const PASSES_ON_PACKAGE = /\bexport\s*(\*|\{[^}]*\})\s*from\s*["'][@\w]/;

const folderOf = (path: string): string | undefined =>
  /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0];

function readDependency(folder: string): Dependency {
  const { name, devDependencies, ...manifest } = readManifest(folder) ?? {};
  const { dependencies, optionalDependencies, peerDependencies } = manifest;
  const needs = Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies });
  const lists = new Set([...needs, ...Object.keys(devDependencies ?? {})]);
  return { name: String(name ?? ""), folder, needs, lists };
}

const mayHaveReact = ({ lists }: Dependency, entry: SourceFile): boolean =>
  lists.has("react") || /["']react\b/.test(entry.text) || PASSES_ON_PACKAGE.test(entry.text);

/** A bundler may find its way into an installed package where the scan does not. */
function unresolvedPackage({ specifier, file }: Importer): string[] {
  const found =
    /^[@\w]/.test(specifier) && findPackage(packageNameOf(specifier), dirname(file.path));
  const folder = found && realpathSync.native(found);
  return folder && isDependency(folder) ? [folder] : [];
}

/** The packages in `node_modules` that a project uses, and their code where it matters. */
export class Dependencies {
  /** Those that the project imports itself. */
  readonly direct: Dependency[];
  /** Each by its folder, with the packages that depend on it. */
  readonly #all = new Map<string, { dependency: Dependency; users: Dependency[] }>();
  readonly #platformFolders = new Set<string>();
  #reactFiles?: SourceFile[];

  constructor(private readonly graph: Project) {
    const folders = new Set([
      ...[...graph.links.dependencies].flatMap((path) => folderOf(path) ?? []),
      ...graph.links.unresolved.flatMap(unresolvedPackage),
    ]);
    this.direct = [...folders].flatMap((folder) => this.#add(folder) ?? []);
    for (const { dependency } of this.#all.values()) {
      // Only React libraries lead to more icons, which keeps this walk short.
      if (!dependency.lists.has("react") && !folders.has(dependency.folder)) continue;
      for (const name of dependency.needs) {
        const found = !classifySpecifier(name) && findPackage(name, dependency.folder);
        if (found) this.#add(realpathSync.native(found), dependency);
      }
    }
  }

  get all(): Dependency[] {
    return [...this.#all.values()].map(({ dependency }) => dependency);
  }

  /** The code of the React packages that the project reaches, any of which may be handed an icon. */
  get reactFiles(): SourceFile[] {
    return (this.#reactFiles ??= this.files(mayHaveReact));
  }

  /** The imports of a package, in the dependencies' code that the project reaches. */
  importersOf(name: string): Importer[] {
    const leading = new Set(this.all.filter(({ lists }) => lists.has(name)));
    for (const { folder } of leading) {
      for (const user of this.#all.get(folder)!.users) leading.add(user);
    }
    // A package may import what it forgot to list. With the layer, that would change pictures.
    const mayBeUnlisted = name === LAYER && !!findPackage(name, this.graph.options.root);
    const isWorthReading = (dependency: Dependency, entry: SourceFile): boolean =>
      leading.has(dependency) ||
      dependency.lists.has(name) ||
      entry.text.includes(name) ||
      (mayBeUnlisted && mayHaveReact(dependency, entry));
    return this.files(isWorthReading).flatMap((file) =>
      [...file.specifiers]
        .filter((specifier) => specifier === name || specifier.startsWith(`${name}/`))
        .map((specifier) => ({ file, specifier })),
    );
  }

  /** The files that the project's imports lead to, in the packages that `enters` lets in. */
  files(enters: (dependency: Dependency, entry: SourceFile) => boolean): SourceFile[] {
    const { graph } = this;
    const found = new Map<string, SourceFile>();
    const reach = (path: string | undefined, from?: SourceFile): void => {
      if (!path || found.has(path) || !SOURCE_FILE.test(path)) return;
      const folder = folderOf(path);
      // No manifest may list it, where the packages are installed side by side.
      const dependency = folder && this.#add(folder);
      const file = dependency && graph.file(path);
      const isInside = !!from && folderOf(from.path) === folder;
      if (file && (isInside || enters(dependency, file))) found.set(path, file);
    };
    for (const path of graph.links.dependencies) reach(path);
    for (const file of found.values()) {
      for (const specifier of file.specifiers) {
        if (PLATFORM.test(specifier) || classifySpecifier(specifier)) continue;
        reach(graph.resolve(specifier, file.path), file);
      }
    }
    return [...found.values()];
  }

  /** Whether a file belongs to a dependency. */
  holds({ folder }: Dependency, { path }: SourceFile): boolean {
    return folderOf(path) === folder;
  }

  #add(folder: string, user?: Dependency): Dependency | undefined {
    if (this.#platformFolders.has(folder)) return undefined;
    const entry = this.#all.get(folder) ?? { dependency: readDependency(folder), users: [] };
    if (PLATFORM.test(entry.dependency.name)) {
      this.#platformFolders.add(folder);
      return undefined;
    }
    if (user) entry.users.push(user);
    this.#all.set(folder, entry);
    return entry.dependency;
  }
}
