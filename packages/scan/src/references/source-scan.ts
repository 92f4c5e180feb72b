import { lstatSync, realpathSync } from "node:fs";
import type { Node } from "oxc-parser";
import { readSource } from "../files/decode-source.js";
import { findProject } from "../files/find-project.js";
import { Origins, type Origin } from "../flow/origins.js";
import { classifySpecifier } from "../libraries/classify-specifier.js";
import { findFiles } from "../project/find-files.js";
import { Project } from "../project/project.js";
import { SourceGraph } from "../project/source-graph.js";
import { branchesOf } from "../syntax/jsx.js";
import type { SourceFile } from "../syntax/source-file.js";
import { unwrap } from "../syntax/syntax.js";
import { isIcon, type IconOrigin } from "./classify-origin.js";

/** Origins that stop at a file already known to export nothing to do with icons. */
class IconOrigins extends Origins {
  readonly plainExports = new Map<string, Set<string>>();
  /** Files that were parsed to follow a name. */
  readonly opened: string[] = [];

  override ofImport(file: SourceFile, specifier: string, name: string): Origin | undefined {
    const path = !classifySpecifier(specifier) && this.project.resolve(specifier, file.path);
    const names = path && this.plainExports.get(path);
    if (names && name !== "*") {
      return names.has(name) ? { kind: "package", specifier, name } : undefined;
    }
    if (path) this.opened.push(path);
    return super.ofImport(file, specifier, name);
  }
}

/** Work on a file that waits until every file has been visited. The file keeps its tree. */
export type Afterwards = () => void;

export interface Visitor {
  file(file: SourceFile): Afterwards | undefined | void;
  /** A file that cannot be read or parsed. */
  failure(path: string, line: number, cause: string): void;
}

export interface RunOptions {
  /** Whether every file's tree stays in memory, for questions that span files. Default: `false`. */
  keepTrees?: boolean;
  /** Told of each file, and of the end. */
  progress?: { tick(): void; done(): void };
}

/** One pass over all the source files of some folders. */
export class SourceScan {
  readonly paths: string[];
  /** The folders of the named packages. */
  readonly packages: Map<string, string>;
  readonly project: Project;
  /** The configuration files that stopped an import by not parsing. Known after `run`. */
  readonly unreadConfigs = new Set<string>();
  /** Follows any name to its end. */
  readonly values: Origins;
  /** As `values`, but cheap: a value with no icon in it may come back as a `package`. */
  readonly origins: Origins;
  readonly #outermost: string;
  #graph?: SourceGraph;
  readonly #iconOrigins: IconOrigins;
  readonly #afterwards: Afterwards[] = [];
  readonly #unreadable = new Map<string, string>();
  readonly #holders = new WeakMap<Node, IconOrigin | undefined>();

  /** The first folder lies inside any others. */
  constructor(folders: readonly string[], exclude: readonly string[] = []) {
    const found = [...new Set(folders)].map((folder) => findFiles(folder, { exclude }));
    // Imports lead to real paths, so a link stands for its target.
    const real = (path: string): string =>
      lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ? realpathSync(path) : path;
    this.paths = [...new Set(found.flatMap(({ files }) => files.map(real)))];
    const root = findProject(folders[0]!);
    // Imports may lead to the packages beside the folder.
    const around = folders.includes(root) ? [] : [findFiles(root, { match: /^$/ })];
    this.packages = new Map([...around, ...found].flatMap(({ packages }) => [...packages]));
    this.project = new Project({
      packages: this.packages,
      read: (path) => this.#read(path),
      onUnreadConfig: (path) => this.unreadConfigs.add(path),
    });
    this.values = new Origins(this.project);
    this.#iconOrigins = new IconOrigins(this.project);
    this.origins = this.#iconOrigins;
    this.#outermost = folders.at(-1)!;
  }

  /** Who imports whom, tests and stories included. Unless trees are kept, ask only after `run`. */
  get graph(): SourceGraph {
    return (this.#graph ??= new SourceGraph({ root: this.#outermost, tests: true }, this));
  }

  #read(path: string): string {
    try {
      return readSource(path);
    } catch (error) {
      this.#unreadable.set(path, (error as NodeJS.ErrnoException).code ?? String(error));
      throw error;
    }
  }

  /** The team's source file that a specifier leads to. */
  resolve(specifier: string, importer: SourceFile): string | undefined {
    return this.project.resolveOwn(specifier, importer.path);
  }

  /** A library component that a value is, or has somewhere in its arrays and objects. */
  iconIn(file: SourceFile, expression: Node): IconOrigin | undefined {
    const node = unwrap(expression);
    if (!this.#holders.has(node)) {
      // Ends a cycle.
      this.#holders.set(node, undefined);
      this.#holders.set(node, this.#findIconIn(file, node));
    }
    return this.#holders.get(node);
  }

  #findIconIn(file: SourceFile, node: Node): IconOrigin | undefined {
    let parts: (Node | null)[] = [];
    if (node.type === "ArrayExpression") parts = node.elements;
    else if (node.type === "ObjectExpression") parts = node.properties;
    else if (node.type === "Property") parts = [node.value];
    else if (node.type === "SpreadElement") parts = [node.argument];
    else if (/^(Conditional|Logical)Expression$/.test(node.type)) parts = branchesOf(node);
    else if (node.type === "Identifier" || node.type === "MemberExpression") {
      const origin = this.origins.of(file, node);
      if (isIcon(origin)) return origin;
      if (origin?.kind === "value" && origin.node !== node) {
        return this.iconIn(origin.file, origin.node);
      }
    }
    for (const part of parts) {
      const icon = part && this.iconIn(file, part);
      if (icon) return icon;
    }
  }

  /** Whether an origin can lead to an icon or to the layer. */
  concernsIcons(origin: Origin | undefined): boolean {
    if (!origin || origin.kind === "package") return false;
    return origin.kind !== "value" || !!this.iconIn(origin.file, origin.node);
  }

  /**
   * Visits each file once. Unless trees are kept, most are dropped right after their visit, so
   * memory does not grow with the project; a file opened on the way is next, to be parsed only once.
   */
  run(visitor: Visitor, { keepTrees = false, progress }: RunOptions = {}): void {
    const waiting = new Set(this.paths);
    const { opened } = this.#iconOrigins;
    for (const first of this.paths) {
      for (let path: string | undefined = first; path; path = opened.pop()) {
        if (!waiting.delete(path)) continue;
        this.#visit(path, visitor, keepTrees);
        progress?.tick();
      }
    }
    for (const work of this.#afterwards.splice(0)) work();
    progress?.done();
  }

  #visit(path: string, visitor: Visitor, keepTree: boolean): void {
    const file = this.project.file(path);
    if (!file) return visitor.failure(path, 1, `it cannot be read (${this.#unreadable.get(path)})`);
    try {
      // Node runs a CommonJS file inside a function, whatever its extension.
      const error = file.errors.find(
        ({ message }) =>
          !message.startsWith("A 'return' statement") || file.program.sourceType === "module",
      );
      if (error) {
        return visitor.failure(path, file.locate(error.labels[0]?.start ?? 0).line, error.message);
      }
      const afterwards = visitor.file(file);
      if (afterwards) return void this.#afterwards.push(afterwards);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      return visitor.failure(path, 1, "it, or a file that it imports, is nested too deeply");
    }
    if (!keepTree) this.#dropIfPlain(file);
  }

  #dropIfPlain(file: SourceFile): void {
    const { named, stars } = file.exports;
    const isPlain = (name: string): boolean =>
      !this.concernsIcons(this.origins.ofExport(file, name));
    if (stars.length === 0 && [...named].every(([name, { from }]) => !from && isPlain(name))) {
      this.#iconOrigins.plainExports.set(file.path, new Set(named.keys()));
      this.project.dropTree(file);
      this.origins.forget(file);
      this.values.forget(file);
    }
  }
}
