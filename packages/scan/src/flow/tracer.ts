import type { Node } from "oxc-parser";
import type { Library } from "../libraries/index.js";
import type { SourceGraph } from "../project/source-graph.js";
import { isIcon, isWholeSet, type IconOrigin } from "../references/classify-origin.js";
import type { Place, SourceFile } from "../syntax/source-file.js";
import { annotationOf } from "./annotation-of.js";
import { CallReach } from "./call-reach.js";
import { DeclaredTypes } from "./declared-types.js";
import type { Use } from "./find-uses.js";
import { ValueFinder, type Reach } from "./find-values.js";
import { UseFollower } from "./follow-uses.js";
import type { Path } from "./keys.js";
import type { Origin, Origins } from "./origins.js";
import { isUnset, type Value } from "./value.js";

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

/**
 * Follows values through the team's functions, props and hooks, in both directions. Unlike the
 * compiler's `Flow`, it trusts declared types, and that a dependency adds nothing to a list or an
 * object that it is handed.
 */
export class Tracer {
  /** Goes everywhere. */
  readonly values: ValueFinder;
  /** Stops at parameters and at calls of the team's functions, so what it finds holds whoever calls. */
  readonly ownValues: ValueFinder;
  readonly #follower: UseFollower;
  readonly #types: DeclaredTypes;

  constructor(
    graph: () => SourceGraph,
    readonly origins: Origins,
    /** Whether code that is not here may call a function. Default: never. */
    isPublished: (owner: Place) => boolean = () => false,
  ) {
    this.#follower = new UseFollower(graph, origins);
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
    this.ownValues = new ValueFinder(origins, () => true, own);
    this.values = new ValueFinder(origins, () => true, all);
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

  /** The places where following a value forwards ends. */
  usesOf(start: Place): Use[] {
    return this.#follower.usesOf(start);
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
