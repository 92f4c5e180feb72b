import { basename } from "node:path";
import type { Node } from "oxc-parser";
import type { Place, SourceFile } from "../syntax/source-file.js";
import { parentOf } from "../syntax/syntax.js";
import type { Use } from "./find-uses.js";
import { frameworkMayCall } from "./framework-calls.js";
import type { Path } from "./keys.js";
import type { Importer } from "../project/links.js";
import { isParsed, type Project } from "../project/project.js";

/** What follows a value inside one file. */
export interface Follower {
  readonly uses: Use[];
  /** Set if the value is this function, and the question is who calls it. */
  readonly called: Place | undefined;
  /** Whether this is the first time that `at` holds the value at `path`. */
  isNew(at: object, path: Path): boolean;
  expression(file: SourceFile, node: Node, path: Path): void;
  pattern(file: SourceFile, pattern: Node, path: Path): void;
}

const MAY_TAKE_EVERY_EXPORT = /(import|export|,)\s*\*|\b(import|require)\s*\(/;

/** A link's specifier has lost the query that the import may have. */
const isSame = (written: string | undefined, linked: string): boolean =>
  written?.split("?")[0] === linked;

/** Carries a value from the file that exports it into each file that may import it. */
export class ExportFollower {
  constructor(
    private readonly project: Project,
    private readonly finder: Follower,
  ) {}

  exported(file: SourceFile, name: string, path: Path): void {
    if (!this.finder.isNew(file, [name, ...path])) return;
    const { links } = this.project;
    const importers = links.importersOf(file);
    const { called } = this.finder;
    // A framework reads what nothing imports, such as a story's `component`.
    const isForFramework =
      path.length > 0
        ? importers.length === 0
        : called && frameworkMayCall(this.project, called, file, name);
    if (isForFramework || this.#isPublic(file)) this.finder.uses.push({ file, path });
    for (const load of links.patternLoadsOf(file.path)) this.finder.uses.push({ ...load, path });
    for (const importer of importers) {
      if (this.imported(importer, name, path)) this.project.noteFollowed(importer);
    }

    // An alias that only the bundler knows may lead here.
    const stem = basename(file.path.replace(/([\\/]index)?\.\w+$/, ""));
    for (const importer of links.unresolved) {
      const isLikely = basename(importer.specifier).split(".")[0] === stem;
      if (isLikely || name !== "default") this.imported(importer, name, path, !isLikely);
    }
  }

  /** Follows one export of a module into one file that imports the module. Says whether it may use it. */
  imported(importer: Importer, name: string, path: Path, byNameOnly = false): boolean {
    const { file } = importer;
    const takesAll = !byNameOnly && (name === "default" || file.mentions(MAY_TAKE_EVERY_EXPORT));
    if (!takesAll && !file.mentions(name)) return false;
    if (isParsed(file)) {
      this.#linked(importer, name, path);
      if (!byNameOnly) this.#inWholeModule(importer, name, path);
    } else this.finder.uses.push({ file, path });
    return true;
  }

  /** Whether code that is not in the project may import the file. */
  #isPublic({ path }: SourceFile): boolean {
    const { entries = [], exposed = [], library = false } = this.project.options;
    // Module Federation may expose any file.
    return library || entries.includes(path) || exposed.includes(path);
  }

  /** Follows what a file imports or re-exports under one name, which is `*` for the namespace. */
  #linked({ file, specifier }: Importer, imported: string, path: Path): void {
    const matches = (link?: { specifier: string; imported: string }): boolean =>
      link?.imported === imported && isSame(link.specifier, specifier);
    for (const { import: source, node } of file.imports) {
      if (matches(source) && !source!.typeOnly) this.finder.pattern(file, node, path);
    }
    for (const [exported, { from }] of file.exports.named) {
      if (matches(from)) this.exported(file, exported, path);
    }
  }

  #inWholeModule(importer: Importer, name: string, path: Path): void {
    const { file, specifier } = importer;
    const inNamespace = [name, ...path];
    this.#linked(importer, "*", inNamespace);
    const { named, stars } = file.exports;
    const isPassedOn = name !== "default" && !named.has(name);
    if (isPassedOn && stars.some((star) => isSame(star.specifier, specifier))) {
      this.exported(file, name, path);
    }
    for (const { node, specifier: loaded } of file.loads) {
      if (!isSame(loaded, specifier)) continue;
      const isPromise =
        node.type === "ImportExpression" && parentOf(node).type !== "AwaitExpression";
      if (isPromise) this.finder.uses.push({ file, node, path: inNamespace });
      else this.finder.expression(file, node, inNamespace);
    }
  }
}
