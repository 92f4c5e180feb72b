import { Project } from "../project/project.js";
import type { SourceFile } from "../syntax/source-file.js";
import { Origins } from "../values/origins.js";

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
