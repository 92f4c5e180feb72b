import type { Node } from "oxc-parser";
import { Project } from "../project/project.js";
import { branchesOf } from "../syntax/jsx.js";
import type { SourceFile } from "../syntax/source-file.js";
import { unwrap } from "../syntax/syntax.js";
import { isIcon, type IconOrigin } from "../values/classify-origin.js";
import { Origins, type Origin } from "../values/origins.js";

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
  readonly packages: Map<string, string>;
  readonly project: Project;
  readonly unreadConfigs: Set<string>;
  readonly values: Origins;
  readonly origins: Origins;
  readonly #afterwards: Afterwards[] = [];
  readonly #holders = new WeakMap<Node, IconOrigin | undefined>();

  /** The first folder lies inside any others. */
  constructor(folders: readonly string[], exclude: readonly string[] = []) {
    const root = folders.at(-1)!;
    this.project = new Project({ root, focus: folders[0], exclude, tests: true, unlinked: true });
    ({
      paths: this.paths,
      packages: this.packages,
      unreadConfigs: this.unreadConfigs,
    } = this.project);
    this.values = this.origins = new Origins(this.project);
  }

  /** The source file that a specifier leads to. */
  resolve(specifier: string, importer: SourceFile): string | undefined {
    return this.project.imported(specifier, importer)?.path;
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

  /** Visits each file once. */
  run(visitor: Visitor, { progress }: RunOptions = {}): void {
    for (const path of this.paths) {
      this.#visit(path, visitor);
      progress?.tick();
    }
    for (const work of this.#afterwards.splice(0)) work();
    progress?.done();
  }

  #visit(path: string, visitor: Visitor): void {
    const file = this.project.file(path);
    if (!file)
      return visitor.failure(path, 1, `it cannot be read (${this.project.unreadable.get(path)})`);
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
  }
}
