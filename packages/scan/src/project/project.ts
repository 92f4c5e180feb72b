import { statSync } from "node:fs";
import { readSource } from "../files/decode-source.js";
import { findProject } from "../files/find-project.js";
import { isDependency } from "../files/paths.js";
import { SourceFile } from "../syntax/source-file.js";
import type { ResolverSettings } from "./create-resolver.js";
import { findFiles, SOURCE_FILE, type FoundFiles } from "./find-files.js";
import { InstalledPackages } from "./installed-packages.js";
import { Links, type Importer } from "./links.js";
import { listSources, type ListingOptions } from "./list-sources.js";
import { Resolutions, type Resolution } from "./resolutions.js";

export interface ProjectOptions extends ListingOptions, ResolverSettings {
  /** Files whose exports go to code that is not here. */
  entries?: readonly string[] | undefined;
  /** The same for files that are not entries. */
  exposed?: readonly string[] | undefined;
  /** Whether the output is for other apps, whose providers may be above its icons. */
  library?: boolean | undefined;
  /** Whether an import may lead to a package of the workspace around the root that is not linked. */
  unlinked?: boolean | undefined;
}

/** Some file systems round their times to two seconds. */
export const TIME_RESOLUTION = 2000;

const CALLS_REQUIRE = /\brequire\s*\(/;

/**
 * The one reader of a project: the team's files, and the installed packages that use the layer.
 * Nothing is listed, read or parsed before it is asked for, and nothing twice.
 */
export class Project {
  /** The configuration files that have stopped an import by not parsing. */
  readonly unreadConfigs = new Set<string>();
  /** The code of the error, for each file that could not be read. */
  readonly unreadable = new Map<string, string>();
  /** The imports through which a value has been followed. */
  readonly followed = new Map<string, Importer>();
  installed = new InstalledPackages();

  readonly #files = new Map<string, SourceFile | undefined>();
  /** Files that count though they are not listed. One with a text is not read from the disk. */
  readonly #adopted = new Map<string, string | undefined>();
  /** Where the bundler has said that imports lead. */
  readonly #told = new Map<string, string>();
  #resolutions: Resolutions;
  #sources: FoundFiles | undefined;
  #packages: Map<string, string> | undefined;
  #links: Links | undefined;
  #readAt = Date.now();

  constructor(public options: ProjectOptions) {
    this.#resolutions = this.#newResolutions();
  }

  /** What is listed under the root. */
  get sources(): FoundFiles {
    return (this.#sources ??= listSources(this.options));
  }

  /** The listed files that are JavaScript or TypeScript. */
  get paths(): string[] {
    return this.sources.files.filter((path) => SOURCE_FILE.test(path));
  }

  /** The folders of the team's packages, by name. */
  get packages(): Map<string, string> {
    if (this.#packages) return this.#packages;
    const { root, unlinked } = this.options;
    const top = unlinked ? findProject(root) : root;
    const around = top === root ? [] : findFiles(top, { match: /^$/ }).packages;
    return (this.#packages = new Map([...around, ...this.sources.packages]));
  }

  /** Asking for these reads every file's text. */
  get links(): Links {
    const others = [...(this.options.entries ?? []), ...this.#adopted.keys()];
    return (this.#links ??= new Links(this, this.sources.files, others));
  }

  /** Each path that `file` was asked for. */
  get opened(): ReadonlyMap<string, SourceFile | undefined> {
    return this.#files;
  }

  get resolutions(): Resolution[] {
    return this.#resolutions.all;
  }

  /** The file at an absolute path. Undefined if it cannot be read. */
  file(path: string): SourceFile | undefined {
    if (!this.#files.has(path)) this.#files.set(path, this.#read(path));
    return this.#files.get(path);
  }

  importersOf(file: SourceFile): Importer[] {
    return this.links.importersOf(file);
  }

  /** The real path behind a specifier, which may be a dependency's or an asset's. */
  resolve(specifier: string, importer: string): string | undefined {
    const told = this.#told.size > 0 && this.#told.get(`${importer}\0${specifier}`);
    return told || this.#resolutions.find(specifier, importer);
  }

  /** Every file that a bundler may take for an import, under one export condition or another. */
  resolveAll(specifier: string, importer: SourceFile): string[] {
    const usual = this.resolve(specifier, importer.path);
    const isPackage = /^(@\w|\w)/.test(specifier) && (!usual || this.follows(usual));
    if (specifier[0] !== "#" && !isPackage) return usual ? [usual] : [];
    const ways = ["import", ...(importer.mentions(CALLS_REQUIRE) ? ["require"] : [])];
    const others = this.#resolutions.findOthers(specifier, importer.path, ways);
    return [...new Set([usual ?? [], others].flat())];
  }

  /** Whether values are followed into a file: one of the team's, or of a package that uses the layer. */
  follows(path: string): boolean {
    if (!SOURCE_FILE.test(path)) return false;
    const owner = this.installed.at(path);
    return owner ? this.installed.usesLayer(owner) : !isDependency(path);
  }

  /** The file behind a specifier, if there is only one and values are followed into it. */
  imported(specifier: string, importer: SourceFile): SourceFile | undefined {
    const [path, other] = this.resolveAll(specifier, importer);
    return path && !other && this.follows(path) ? this.file(path) : undefined;
  }

  /** Counts a file that is not listed, or another text for one that is, such as an editor's. */
  adopt(path: string, text?: string): void {
    const before = this.#files.get(path);
    if (!this.#adopted.has(path) && !this.#links?.files.has(path)) this.#links = undefined;
    this.#adopted.set(path, text);
    if (text !== undefined && before?.text === text) return;
    this.#files.delete(path);
    if (before && !this.#links?.relink(before)) this.#links = undefined;
  }

  get adopted(): string[] {
    return [...this.#adopted.keys()];
  }

  noteFollowed(importer: Importer): void {
    this.followed.set(`${importer.file.path}\0${importer.specifier}`, importer);
  }

  /** Takes the bundler's word for where an import leads. */
  tell(specifier: string, importer: string, target: string): void {
    this.#told.set(`${importer}\0${specifier}`, target);
    this.#links = undefined;
  }

  wasTold({ file, specifier }: Importer): boolean {
    return this.#told.size > 0 && this.#told.has(`${file.path}\0${specifier}`);
  }

  configure(changes: Pick<ProjectOptions, "library" | "tests" | "exposed">): void {
    this.options = { ...this.options, ...changes };
    if (changes.tests) this.refresh();
  }

  /** Catches up with the disk, and says whether anything had changed. Make a new `Tracer` if so. */
  refresh(): boolean {
    const since = this.#readAt - TIME_RESOLUTION;
    this.#readAt = Date.now();
    const changed = [...this.#files].filter(([path, file]) => {
      if (this.#adopted.get(path) !== undefined || isDependency(path)) return false;
      const stats = statSync(path, { throwIfNoEntry: false });
      return stats ? stats.ctimeMs >= since && !(file && isOnDisk(file)) : !!file;
    });
    for (const [path] of changed) this.#files.delete(path);
    const before = this.#sources?.files.join();
    this.#sources = this.#packages = undefined;
    const isRelisted = before !== undefined && before !== this.sources.files.join();
    if (changed.length === 0 && !isRelisted) return false;
    this.#resolutions = this.#newResolutions();
    this.installed = new InstalledPackages();
    this.followed.clear();
    this.#links = undefined;
    return true;
  }

  #read(path: string): SourceFile | undefined {
    try {
      return new SourceFile(path, this.#adopted.get(path) ?? readSource(path));
    } catch (error) {
      this.unreadable.set(path, (error as NodeJS.ErrnoException).code ?? String(error));
    }
  }

  #newResolutions(): Resolutions {
    return new Resolutions({
      ...this.options,
      packages: () => this.packages,
      onUnreadConfig: (path) => this.unreadConfigs.add(path),
    });
  }
}

export function isOnDisk({ path, text }: SourceFile): boolean {
  try {
    return readSource(path) === text;
  } catch {
    return false;
  }
}

/** Whether a file's tree can be trusted to show all that it does. */
export const isParsed = (file: SourceFile): boolean =>
  SOURCE_FILE.test(file.path) && file.isUnderstood;
