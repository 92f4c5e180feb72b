import type { CallExpression, Node } from "oxc-parser";
import type { Place } from "../syntax/source-file.js";
import { keyOf, parentOf } from "../syntax/syntax.js";
import { itemsOf, listVisitedBy } from "./built-in-result.js";
import type { Use } from "./find-uses.js";
import type { ValueFinder } from "./find-values.js";
import type { UseFollower } from "./follow-uses.js";
import { isFunction, parametersOf, returnsOf } from "./functions.js";
import { ANY_INDEX, ANY_KEY, mayMatch, type Path } from "./keys.js";
import { elementMadeBy, reactCall, WRAPS_FUNCTION } from "./react-calls.js";
import { leavesUncalled } from "./statics.js";
import { ABSENT, constant, hidden, type Value } from "./value.js";
import { writeOf, writeThrough } from "./writes.js";

interface Fate {
  writes: Place[];
  others: Use[];
}

const nothing = (path: Path): Value => (path.length > 0 ? ABSENT : constant(undefined));

const isFunctionValue = (value: Value): boolean =>
  value.kind === "expression" && isFunction(value.node);

/** Answers a finder's questions about calls, parameters and writes, from where things are used. */
export class CallReach {
  readonly #fates = new WeakMap<Node, Fate>();

  constructor(
    private readonly follower: UseFollower,
    /** Whether code that is not here may call a function. */
    private readonly isPublished: (owner: Place) => boolean,
  ) {}

  /** What one of React's functions returns. */
  hookResult(finder: ValueFinder, { file, node }: Place, path: Path): Value[] | undefined {
    const hook = reactCall(finder.origins, file, node);
    if (!hook || node.type !== "CallExpression") return undefined;
    return this.#hookResult(finder, { file, node }, hook, path);
  }

  /** What one of the team's functions returns. */
  result(finder: ValueFinder, { file, node }: Place, path: Path): Value[] | undefined {
    if (node.type !== "CallExpression") return undefined;
    const callees = finder.of(file, node.callee);
    return callees.some(isFunctionValue) ? returnedBy(finder, callees, path) : undefined;
  }

  argument(finder: ValueFinder, parameter: Place, path: Path): Value[] | undefined {
    const { file } = parameter;
    const owner = parentOf(parameter.node);
    if (!isFunction(owner)) return undefined;
    const index = parametersOf(owner).indexOf(parameter.node);
    const values = this.follower
      .usesOfFunction(file, owner)
      ?.flatMap((use) => argumentAt(finder, use, index, path) ?? [hidden(parameter)]);
    if (!values?.length) return undefined;
    return this.isPublished({ file, node: owner }) ? [...values, hidden(parameter)] : values;
  }

  /** The writes to a container that are seen, and its uses that are neither those nor reads. */
  fateOf(container: Place): Fate {
    if (!this.#fates.has(container.node)) {
      // Ends a cycle.
      this.#fates.set(container.node, { writes: [], others: [] });
      const uses = this.follower.usesOf(container);
      const others = uses.filter((use) => !use.reads && writeThrough(use).length === 0);
      this.#fates.set(container.node, { writes: uses.flatMap(writeThrough), others });
    }
    return this.#fates.get(container.node)!;
  }

  /** What the code that is seen puts into a container. */
  additions(finder: ValueFinder, container: Place, path: Path): Value[] {
    return this.fateOf(container).writes.flatMap((place) => {
      const { entries, movesItems } = writeOf(place.node) ?? {};
      if (movesItems && path[0] !== ANY_INDEX && path[0] !== ANY_KEY) return [hidden(place)];
      // `delete`, `++`, or a pattern's target.
      if (!entries) return mayMatch(keyOf(place.node) ?? null, path[0]!) ? [hidden(place)] : [];
      return entries
        .filter(({ at }) => at.every((key, step) => mayMatch(key, path[step] ?? null)))
        .flatMap(({ at, node }) =>
          at.length > path.length
            ? hidden(place)
            : finder.of(place.file, node, path.slice(at.length)),
        );
    });
  }

  #hookResult(
    finder: ValueFinder,
    call: Place & { node: CallExpression },
    hook: string,
    path: Path,
  ): Value[] | undefined {
    const { file } = call;
    const [first] = call.node.arguments;
    if (hook === "useState" && String(path[0]) === "0") {
      return this.#state(finder, call, path.slice(1));
    }
    if (!first) return undefined;
    if (WRAPS_FUNCTION.test(hook)) return finder.of(file, first, path);
    if (hook === "useMemo") return returnedBy(finder, finder.of(file, first), path);
    const isContext = hook === "useContext" || hook === "use";
    return isContext ? this.#context(finder, { file, node: first }, path) : undefined;
  }

  #state(finder: ValueFinder, call: Place & { node: CallExpression }, path: Path): Value[] {
    const givenBy = ({ file, node }: Place): Value[] => {
      const [given] = node.type === "CallExpression" ? node.arguments : [];
      if (!given) return [nothing(path)];
      // React calls a function that it is given, to get the state.
      const all = finder.of(file, given);
      const makers = all.filter(isFunctionValue);
      const kept = makers.length < all.length ? finder.of(file, given, path) : [];
      return [...returnedBy(finder, makers, path), ...kept];
    };
    const updates = this.follower.usesOf(call, [1]).flatMap(({ file, node, path: inside }) => {
      const parent = node && inside.length === 0 ? parentOf(node) : undefined;
      const isCalled = parent?.type === "CallExpression" && parent.callee === node;
      return isCalled ? givenBy({ file, node: parent }) : [hidden(call)];
    });
    return [...givenBy(call), ...updates];
  }

  #context(finder: ValueFinder, { file, node }: Place, path: Path): Value[] | undefined {
    const { origins } = finder;
    const made = origins.of(file, node);
    if (made?.kind !== "value" || made.node.type !== "CallExpression") return undefined;
    if (reactCall(origins, made.file, made.node) !== "createContext") return undefined;
    const provided = this.follower.usesOf(made).flatMap((use) => {
      if (!use.node || use.path.length > 0) return [hidden(made)];
      const member = keyOf(parentOf(use.node));
      const holder = parentOf(member === "Provider" ? parentOf(use.node) : use.node);
      const element = elementMadeBy(origins, use.file, holder);
      if (element) return finder.inProps(element, ["value", ...path]);
      const onlyReads =
        holder.type === "JSXClosingElement" ||
        /^(Consumer|displayName)$/.test(member ?? "") ||
        reactCall(origins, use.file, holder);
      return onlyReads ? [] : [hidden(made)];
    });
    const [initial] = made.node.arguments;
    const values = [
      ...provided,
      ...(initial ? finder.of(made.file, initial, path) : [nothing(path)]),
    ];
    return finder.reach.typed(values, made, path);
  }
}

function returnedBy(finder: ValueFinder, callees: Value[], path: Path): Value[] {
  return callees.flatMap((callee) => {
    if (!("node" in callee)) return [];
    const { file, node } = callee;
    if (callee.kind === "hidden" || !isFunction(node) || node.generator) return [hidden(callee)];
    const values = returnsOf(node).flatMap((each) =>
      each ? finder.of(file, each, path) : nothing(path),
    );
    return finder.reach.typed(values, { file, node: node.returnType ?? node }, path);
  });
}

/** What one use of a function gives a parameter. Undefined where the function gets out of sight. */
function argumentAt(finder: ValueFinder, use: Use, index: number, path: Path): Value[] | undefined {
  const { file, node } = use;
  if (!node || use.path.length > 0) return undefined;
  const parent = parentOf(node);
  const element = elementMadeBy(finder.origins, file, parent);
  if (element?.tag === node) {
    const asksForProp = index === 0 && path.length > 0;
    return asksForProp ? finder.inProps(element, path) : undefined;
  }
  if (leavesUncalled(finder.origins, use)) return [];
  if (parent.type !== "CallExpression") return undefined;
  if (parent.callee === node) return passedBy(finder, { file, node: parent }, index, path);
  const list = index === 0 ? listVisitedBy(node) : undefined;
  return list && itemsOf(finder, file, list, path);
}

function passedBy(
  finder: ValueFinder,
  { file, node }: Place & { node: CallExpression },
  index: number,
  path: Path,
): Value[] | undefined {
  const upToIt = node.arguments.slice(0, index + 1);
  if (upToIt.some(({ type }) => type === "SpreadElement")) return undefined;
  const given = upToIt[index];
  return given ? finder.of(file, given, path) : [nothing(path)];
}
