import { statSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, resolve, sep } from "node:path";
import { readSource } from "../files/decode-source.js";
import { classifySpecifier } from "../libraries/classify-specifier.js";
import type { ResolverOptions } from "./create-resolver.js";
import { findFiles, SOURCE_FILE, type FoundFiles } from "./find-files.js";
import { isLayerSpecifier } from "../flow/origins.js";
import { isDependency, Project } from "./project.js";
import type { SourceFile } from "../syntax/source-file.js";
import { MAY_LOAD_BY_PATTERN, patternLoads, type PatternLoad } from "./pattern-loads.js";

export interface GraphOptions extends Pick<ResolverOptions, "alias" | "conditions"> {
  root: string;
  exclude?: readonly string[] | undefined;
  /** Whether tests and stories count though nothing imports them. */
  tests?: boolean | undefined;
  /** Files whose exports go to code that is not here. */
  entries?: readonly string[] | undefined;
  /** Whether the output is for other apps, whose providers may be above its icons. */
  library?: boolean | undefined;
}

export interface Importer {
  file: SourceFile;
  specifier: string;
}

/** Files that can import, though only those that match `SOURCE_FILE` can be parsed. */
export const IMPORTING_FILE = /(?<!\.d)\.([cm]?[jt]sx?|mdx?|astro|vue|svelte)$/;
const TEST_FILE =
  /\.(test|spec|stories|story|cy)\.\w+$|[\\/](__tests__|__mocks__|\.storybook)[\\/]/;
const ASSET = /\.(s?css|less|json|svg|png|jpe?g|gif|webp|avif|woff2?|txt)$/;

const withoutExtension = (path: string): string => path.replace(/\.[cm]?[jt]sx?$/, "");

function append<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

export interface Sources extends FoundFiles {
  /** The files as one text. */
  listing: string;
}

/** The files that count though nothing imports them. */
export function listSources(options: GraphOptions): Sources {
  const { root, exclude = [], tests } = options;
  const found = findFiles(root, { match: IMPORTING_FILE, exclude, links: false });
  const files = found.files.filter((path) => tests || !TEST_FILE.test(path.slice(root.length)));
  return { ...found, files, listing: files.join() };
}

/** The files under the root and all that they import outside `node_modules`, with who imports whom. */
export class SourceGraph {
  readonly project: Project;
  readonly files = new Map<string, SourceFile>();
  /** What was last found under the root. */
  sources: Sources = { files: [], folders: [], inputs: [], packages: new Map(), listing: "" };
  /** The importers of each specifier of the layer or of an icon library. */
  readonly byPackage = new Map<string, Importer[]>();
  /** Imports that lead nowhere, such as through an alias that only the bundler knows. */
  unresolved: Importer[] = [];
  patternLoads: PatternLoad[] = [];
  /** A file in each dependency that the project imports. */
  readonly dependencies = new Set<string>();

  readonly #byTarget = new Map<string, Importer[]>();
  readonly #listed = new Set<string>();
  /** Files that a bundler brought. One with a text is not on the disk. */
  readonly #adopted = new Map<string, string | undefined>();
  #readAt = 0;
  #tests: boolean;

  /** With `listed`, it shares files that another reader has found, and is not to be refreshed. */
  constructor(
    readonly options: GraphOptions,
    listed?: { project: Project; paths: readonly string[] },
  ) {
    this.#tests = options.tests ?? false;
    const read = (path: string): string => this.#adopted.get(path) ?? readSource(path);
    this.project = listed?.project ?? new Project({ ...options, read });
    if (listed) this.#index(listed.paths);
    else this.refresh();
  }

  /** Catches up with the disk, and says whether anything had changed. */
  refresh(): boolean {
    const { edited, removed } = this.#forgetChanged();
    const found = listSources({ ...this.options, tests: this.#tests });
    const isRelisted = found.listing !== this.sources.listing;
    this.sources = found;
    if (!edited && !isRelisted) return false;
    if (removed || isRelisted || this.unresolved.length > 0) {
      this.project.forgetImports(found.packages);
    }
    this.#index(found.files);
    return true;
  }

  #forgetChanged(): { edited: boolean; removed: boolean } {
    // Some file systems round their times to two seconds.
    const since = this.#readAt - 2000;
    this.#readAt = Date.now();
    const changes = { edited: false, removed: false };
    for (const [path, file] of this.files) {
      if (this.#adopted.get(path) !== undefined) continue;
      const stats = statSync(path, { throwIfNoEntry: false });
      if (stats && (stats.ctimeMs < since || isOnDisk(file))) continue;
      this.project.forget(path);
      changes.edited = true;
      changes.removed ||= !stats;
    }
    return changes;
  }

  #index(paths: readonly string[]): void {
    for (const index of [this.files, this.byPackage, this.#byTarget, this.#listed]) index.clear();
    this.unresolved = [];
    this.patternLoads = [];
    for (const path of paths) this.#listed.add(withoutExtension(path));
    this.#add([...paths, ...(this.options.entries ?? []), ...this.#adopted.keys()]);
  }

  /** Takes in a file that the bundler reached and the scan did not. */
  adopt(path: string, text?: string): void {
    this.#adopted.set(path, text);
    this.project.forget(path);
    if (!this.#tests && TEST_FILE.test(path)) {
      this.#tests = true;
      this.refresh();
    }
    this.#add([path]);
  }

  get adopted(): string[] {
    return [...this.#adopted.keys()];
  }

  importersOf({ path }: SourceFile): Importer[] {
    const stem = withoutExtension(path);
    const folder = stem.endsWith(`${sep}index`) && this.#byTarget.get(dirname(stem));
    return [...(this.#byTarget.get(stem) ?? []), ...(folder || [])];
  }

  /** Everything in a file that looks like a specifier. */
  specifiersOf(file: SourceFile): Set<string> {
    return file.specifiers;
  }

  #add(queue: string[]): void {
    for (const path of queue) {
      const file = !this.files.has(path) && IMPORTING_FILE.test(path) && this.project.file(path);
      if (!file) continue;
      this.files.set(path, file);
      const folder = dirname(path);
      for (const specifier of file.specifiers) this.#link({ file, specifier }, folder, queue);
      if (SOURCE_FILE.test(path) && file.mentions(MAY_LOAD_BY_PATTERN)) {
        this.patternLoads.push(...patternLoads(file, this.options.root));
      }
    }
  }

  #link(importer: Importer, folder: string, queue: string[]): void {
    const { file, specifier } = importer;
    const isRelative = specifier[0] === ".";
    if (isRelative) {
      // Nearly every import is of a listed file, which takes no resolver to see.
      const stem = withoutExtension(resolve(folder, specifier));
      if (this.#listed.has(stem) || this.#listed.has(`${stem}${sep}index`)) {
        return append(this.#byTarget, stem, importer);
      }
    } else if (isLayerSpecifier(specifier) || classifySpecifier(specifier)) {
      return append(this.byPackage, specifier, importer);
    }
    if (
      ASSET.test(specifier) ||
      isBuiltin(specifier) ||
      /^@iconlayer\/(compiler|cli|adapters)\b/.test(specifier)
    )
      return;

    const target = this.project.resolve(specifier, file.path);
    if (!target) this.unresolved.push(importer);
    else if (isDependency(target)) this.dependencies.add(target);
    else {
      append(this.#byTarget, withoutExtension(target), importer);
      if (!this.files.has(target)) queue.push(target);
    }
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
  SOURCE_FILE.test(file.path) && !!file.program && file.errors.length === 0;
