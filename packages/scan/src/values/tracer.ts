import type { Node } from "oxc-parser";
import type { Library } from "../libraries/index.js";
import type { Importer } from "../project/links.js";
import type { Project } from "../project/project.js";
import type { Place, SourceFile } from "../syntax/source-file.js";
import { annotationOf } from "./annotation-of.js";
import { CallReach } from "./call-reach.js";
import { isIcon, isWholeSet, type IconOrigin } from "./classify-origin.js";
import { DeclaredTypes } from "./declared-types.js";
import { ElementChanges } from "./element-changes.js";
import { findImportUses, type Use } from "./find-uses.js";
import { ValueFinder, type Reach } from "./find-values.js";
import { UseFollower } from "./follow-uses.js";
import type { Path } from "./keys.js";
import { Origins, type Origin } from "./origins.js";
import { staysInSight } from "./stays-in-sight.js";
import { hidden, isUnset, type Value } from "./value.js";

/** What can arrive where a component is expected. `undefined` and the like are left out. */
export interface Arrivals {
  /** Library icons, each with the reference that it set out from. */
  icons: (Place & { origin: IconOrigin })[];
  /** Libraries of which any icon may come: by a declared type, or out of a whole set. */
  types: Library[];
  others: Value[];
}

/** Expressions whose value a declared type says more about than the source does. */
const OPAQUE = /^(Identifier|(Member|Call)Expression)$/;

/** The one way to ask what a value may be and where it goes, in one state of a project. */
export class Tracer {
  readonly origins: Origins;
  /** Goes everywhere. It trusts that code which is not seen adds nothing to what it is handed. */
  readonly values: ValueFinder;
  /** Stops at parameters and at calls of the team's functions, so what it finds holds whoever calls. */
  readonly ownValues: ValueFinder;
  /** Goes everywhere and trusts nothing: it counts clones, and what unseen code may have changed. */
  readonly everyValue: ValueFinder;
  readonly #follower: UseFollower;
  readonly #types: DeclaredTypes;

  constructor(
    readonly project: Project,
    /** Whether code that is not here may call a function. Default: never. */
    isPublished: (owner: Place) => boolean = () => false,
  ) {
    const origins = (this.origins = new Origins(project));
    const changes = new ElementChanges(origins);
    this.#follower = new UseFollower(origins, changes);
    this.#types = new DeclaredTypes(origins);
    const calls = new CallReach(this.#follower, isPublished);
    const own: Reach = {
      result: (finder, call, path) => {
        const values = calls.hookResult(finder, call, path);
        return values && this.#typed(values, call, path);
      },
      additions: (...question) => calls.additions(...question),
      typed: (...question) => this.#typed(...question),
    };
    const all: Reach = {
      ...own,
      result: (...question) => own.result(...question) ?? calls.result(...question),
      argument: (...question) => calls.argument(...question),
    };
    this.ownValues = new ValueFinder(origins, own);
    this.values = new ValueFinder(origins, all);
    this.everyValue = new ValueFinder(origins, {
      ...all,
      additions: (finder, container, path) => {
        const isSafe = staysInSight(origins, container, () => calls.fateOf(container).others);
        return [
          ...calls.additions(finder, container, path),
          ...(isSafe ? [] : [hidden(container)]),
        ];
      },
      clonesOf: (element) =>
        changes.clonesOf(element).filter((clone) => !this.#follower.neverRuns(clone)),
    });
  }

  /** What a tag's name, or an expression, may be. */
  iconsAt(file: SourceFile, node: Node): Arrivals {
    const arrivals: Arrivals = { icons: [], types: [], others: [] };
    for (const value of this.values.of(file, node)) {
      const origin = "node" in value ? this.origins.of(value.file, value.node) : undefined;
      const library = value.kind === "hidden" && (value.typedAs ?? wholeSetOf(origin));
      if (library) arrivals.types.push(library);
      else if (value.kind === "expression" && isIcon(origin)) {
        arrivals.icons.push({ ...value, origin });
      } else if (!isUnset(value)) arrivals.others.push(value);
    }
    return { ...arrivals, types: [...new Set(arrivals.types)] };
  }

  /** The places where following a value, or what it holds at `path`, forwards ends. */
  usesOf(start: Place, path?: Path): Use[] {
    return this.#follower.usesOf(start, path);
  }

  /** The same for one export of a module, as far as it goes through one importer. */
  usesOfImport(importer: Importer, name: string): Use[] {
    return this.#follower.beyond(findImportUses(this.project, importer, name));
  }

  #typed(values: Value[], { file, node }: Place, path: Path): Value[] {
    const annotation = annotationOf(node, path);
    if (!annotation || !values.some((value) => this.#isUntyped(value))) return values;
    const typedAs = this.#types.libraryAt({ file, node: annotation.type }, annotation.path);
    if (!typedAs) return values;
    const known = values.filter((value) => !this.#isUntyped(value));
    return [...known, { kind: "hidden", file, node, typedAs }];
  }

  #isUntyped(value: Value): boolean {
    if (value.kind === "hidden") return !value.typedAs;
    if (value.kind !== "expression" || !OPAQUE.test(value.node.type)) return false;
    return this.origins.of(value.file, value.node)?.kind !== "library";
  }
}

const wholeSetOf = (origin: Origin | undefined): Library | undefined =>
  origin?.kind === "library" && isWholeSet(origin) ? origin.source.library : undefined;
