import { existsSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, isAbsolute, resolve, sep } from "node:path";
import { isDependency } from "../files/paths.js";
import { classifySpecifier } from "../libraries/classify-specifier.js";
import type { Mention, SourceFile } from "../syntax/source-file.js";
import { SOURCE_FILE } from "./find-files.js";
import { readInstalledCode } from "./installed-code.js";
import { isIconlayer, isLayerSpecifier } from "./is-iconlayer.js";
import { IMPORTING_FILE, listWithIgnored, TEST_FILE } from "./list-sources.js";
import { MAY_LOAD_BY_PATTERN, patternLoads, type PatternLoad } from "./pattern-loads.js";
import type { Project } from "./project.js";

export interface Importer {
  file: SourceFile;
  specifier: string;
}

const ASSET = /\.(s?css|less|json|svg|png|jpe?g|gif|webp|avif|woff2?|txt)$/;

const withoutExtension = (path: string): string => path.replace(/\.[cm]?[jt]sx?$/, "");

function append<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** Who imports whom, found from the files' text. It may find too much, never too little. */
export class Links {
  /** The team's files, and those that they lead to in installed packages that use the layer. */
  readonly files = new Map<string, SourceFile>();
  /** The files that they lead to in other installed React packages. Values are not followed there. */
  readonly otherFiles: SourceFile[] = [];
  /** The importers of each specifier of the layer or of an icon library. */
  readonly byPackage = new Map<string, Importer[]>();
  /** Imports that lead nowhere, such as through an alias that only the bundler knows. */
  readonly unresolved: Importer[] = [];
  readonly patternLoads: PatternLoad[] = [];
  /** The files of each folder that a pattern loads from. */
  readonly loadedFolders = new Map<string, string[]>();
  /** The files in `node_modules` that one of `files` imports. */
  readonly dependencies = new Set<string>();

  readonly #project: Project;
  readonly #byTarget = new Map<string, Importer[]>();
  readonly #importsOf = new Map<string, Importer[]>();
  readonly #byMention = new Map<Mention, SourceFile[]>();
  readonly #listed: Set<string>;

  constructor(project: Project, listed: readonly string[], others: readonly string[]) {
    this.#project = project;
    // With `.web.js` among the extensions, or an alias of a file, a name does not tell which file it means.
    const { extensions = [], alias = {} } = project.options;
    const isPlain =
      !extensions.some((each) => each.lastIndexOf(".") > 0) && !Object.keys(alias).some(isAbsolute);
    this.#listed = new Set(isPlain ? listed.map(withoutExtension) : []);
    this.#add([...listed, ...others.filter((path) => !isDependency(path))]);
    const entries = [...this.dependencies, ...others.filter(isDependency)];
    for (const file of readInstalledCode(project, entries)) {
      if (project.follows(file.path)) this.#add([file.path]);
      else this.otherFiles.push(file);
    }
  }

  importersOf({ path }: { path: string }): Importer[] {
    const stem = withoutExtension(path);
    const folder = stem.endsWith(`${sep}index`) && this.#byTarget.get(dirname(stem));
    const named = this.#byTarget.get(this.#keyOf(path)) ?? [];
    return folder ? [...named, ...folder] : named;
  }

  /** Those of `files` whose text has a word. The answer outlives the edits that keep it. */
  mentioning(word: Mention): SourceFile[] {
    const found =
      this.#byMention.get(word) ?? [...this.files.values()].filter((file) => file.mentions(word));
    this.#byMention.set(word, found);
    return found;
  }

  /** Takes in a file's new text, as an editor gives at each key. False if all must be linked anew. */
  relink(before: SourceFile): boolean {
    const after = this.#project.file(before.path);
    const hasChangedImports =
      [...before.specifiers].join() !== [...(after?.specifiers ?? [])].join();
    if (!after || hasChangedImports || this.files.get(before.path) !== before) return false;
    if ([before, after].some((file) => file.mentions(MAY_LOAD_BY_PATTERN))) return false;
    this.files.set(after.path, after);
    for (const [word, files] of this.#byMention) {
      const others = files.filter((file) => file !== before);
      this.#byMention.set(word, after.mentions(word) ? [...others, after] : others);
    }
    for (const importer of this.#importsOf.get(before.path) ?? []) importer.file = after;
    return true;
  }

  /** The globs and computed imports that may load a file. */
  patternLoadsOf(path: string): PatternLoad[] {
    // An alias may lead anywhere, but not into a package that the pattern does not name.
    const mayReach = ({ start }: PatternLoad): boolean =>
      isDependency(start) === isDependency(path);
    return this.patternLoads.filter(
      (load) => path.startsWith(load.start) && path.endsWith(load.end) && mayReach(load),
    );
  }

  /** A package's builds lie side by side under one name, so only the team's files go by their stem. */
  #keyOf(path: string): string {
    return isDependency(path) ? path : withoutExtension(path);
  }

  #add(queue: string[]): void {
    for (const path of queue) {
      const file = !this.files.has(path) && IMPORTING_FILE.test(path) && this.#project.file(path);
      if (!file) continue;
      this.files.set(path, file);
      const folder = dirname(path);
      const imports = Array.from(file.specifiers, (specifier) => ({ file, specifier }));
      this.#importsOf.set(path, imports);
      for (const importer of imports) this.#link(importer, folder, queue);
      if (SOURCE_FILE.test(path) && file.mentions(MAY_LOAD_BY_PATTERN)) {
        const loads = patternLoads(file, this.#project.options.root);
        this.patternLoads.push(...loads);
        queue.push(...loads.flatMap((load) => this.#filesBehind(load)));
      }
    }
  }

  /** The team's files that a pattern may load. Git may ignore them, as it does generated icons. */
  #filesBehind({ start, end }: PatternLoad): string[] {
    const folder = start.endsWith(sep) ? start.slice(0, -1) : dirname(start);
    const { options } = this.#project;
    // What git ignores right under the root is the output of builds.
    if (start === "" || isDependency(start) || `${options.root}${sep}`.startsWith(folder + sep))
      return [];
    const files = this.loadedFolders.get(folder) ?? listWithIgnored(folder);
    this.loadedFolders.set(folder, files);
    const matches = (path: string): boolean => path.startsWith(start) && path.endsWith(end);
    return files.filter((path) => matches(path) && !TEST_FILE.test(path.slice(folder.length)));
  }

  /** A folder's manifest may name another file than its index. */
  #isListed(stem: string): boolean {
    if (this.#listed.has(stem)) return true;
    return this.#listed.has(`${stem}${sep}index`) && !existsSync(`${stem}${sep}package.json`);
  }

  #link(importer: Importer, folder: string, queue: string[]): void {
    const { file, specifier } = importer;
    if (specifier[0] === ".") {
      // Nearly every import is of a listed file, which takes no resolver to see.
      const stem = withoutExtension(resolve(folder, specifier));
      if (this.#isListed(stem) && !this.#project.wasTold(importer)) {
        return append(this.#byTarget, stem, importer);
      }
    } else if (isLayerSpecifier(specifier) || classifySpecifier(specifier)) {
      return append(this.byPackage, specifier, importer);
    }
    if (ASSET.test(specifier) || isBuiltin(specifier) || specifier.startsWith("@iconlayer/"))
      return;

    const targets = this.#project.resolveAll(specifier, file);
    if (targets.length === 0) this.unresolved.push(importer);
    for (const target of targets) {
      append(this.#byTarget, this.#keyOf(target), importer);
      if (isDependency(target)) this.dependencies.add(target);
      else if (!this.files.has(target) && !isIconlayer(target)) queue.push(target);
    }
  }
}
