import type { CallExpression, Node } from "oxc-parser";
import { isDependency } from "../files/paths.js";
import { isParsed } from "../project/project.js";
import type { Place, SourceFile } from "../syntax/source-file.js";
import { keyOf, nameOf, parentOf, unwrap } from "../syntax/syntax.js";
import type { ElementChanges } from "./element-changes.js";
import { findUses, type Use } from "./find-uses.js";
import {
  functionAround,
  isFunction,
  outermostFunctionAround,
  parametersOf,
  readsArguments,
  startsOf,
  type FunctionNode,
} from "./functions.js";
import { ANY_INDEX, ANY_KEY, MAX_DEPTH, objectMethod, type Path } from "./keys.js";
import { copyMadeBy } from "./object-helpers.js";
import type { Origins } from "./origins.js";
import {
  elementGiven,
  elementMadeBy,
  functionOf,
  reactCall,
  WRAPS_FUNCTION,
} from "./react-calls.js";
import { exportedThrough, givenStaticsBy, isPart, leavesUncalled } from "./statics.js";
import { writeOf } from "./writes.js";

/** An expression or a pattern that holds a value at `path`. */
type Holder = Place & { path: Path };

/** A value that is stored in its own container comes back by ever more paths. */
const MAX_PATHS_PER_HOLDER = 8;
/** Far more than a value meets in an app, though not in a bundle that hands everything around. */
const MAX_FURTHER_USES = 20_000;

/** As `findUses`, but on through the project's functions and components, and React's hooks. */
export class UseFollower {
  readonly #ofFunctions = new WeakMap<Node, Use[] | undefined>();

  constructor(
    private readonly origins: Origins,
    private readonly changes: ElementChanges,
  ) {}

  /** Where following a value ends. */
  usesOf(start: Place, path: Path = [], called?: Place): Use[] {
    return this.beyond(findUses(this.origins.project, start, path, called), called);
  }

  /** Where following ends, from the places at which variables and containers took it no further. */
  beyond(first: Use[], called?: Place): Use[] {
    const ends: Use[] = [];
    const seen = new Map<Node, Set<string>>();
    const queue = [...first];
    for (const use of queue) {
      const isLost = queue.length - first.length > MAX_FURTHER_USES;
      // An end with no node stands for all that might have come after it.
      if (isLost || !this.origins.mayGoOn(use.file))
        return [...ends, { file: use.file, path: use.path }];
      if (this.neverRuns(use)) continue;
      const holder = use.node && use.path.length < MAX_DEPTH && { ...use, node: use.node };
      const next = holder ? this.#next(holder) : undefined;
      if (!next) ends.push(use);
      for (const each of [...(next ?? []), ...(holder ? this.#alsoHeldBy(holder) : [])]) {
        const paths = seen.get(each.node) ?? new Set();
        const key = JSON.stringify(each.path);
        if (paths.has(key)) continue;
        seen.set(each.node, paths.add(key));
        if (paths.size > MAX_PATHS_PER_HOLDER) ends.push(each);
        else queue.push(...findUses(this.origins.project, each, each.path, called));
      }
    }
    return ends;
  }

  /** Whether a use is in a function of an installed package that the project has no use for. */
  neverRuns({ file, node }: Pick<Use, "file" | "node">): boolean {
    // Nothing is known of who uses the other packages.
    if (!node || !isDependency(file.path) || !this.origins.project.follows(file.path)) return false;
    const outermost = outermostFunctionAround(node);
    const uses = outermost && this.usesOfFunction(file, outermost);
    return !!uses?.every((use) => leavesUncalled(this.origins, use));
  }

  /** What else holds a value after a use, whether or not following ends there. */
  #alsoHeldBy(use: Holder): Holder[] {
    const call = { ...use, node: parentOf(use.node) };
    if (givenStaticsBy(this.origins, call) === use.node) return [call];
    // Code that is handed an element can take a prop out of it again.
    const given = elementGiven(this.origins, use);
    if (!given || this.changes.isOutOfReach(given.element)) return [];
    return this.changes.propsRead.map((read) => ({ ...read, path: [...given.at, ...use.path] }));
  }

  /** Where a function ends up. Undefined while that is being worked out, as in a recursion. */
  usesOfFunction(file: SourceFile, node: FunctionNode): Use[] | undefined {
    if (!this.#ofFunctions.has(node)) {
      this.#ofFunctions.set(node, undefined);
      const uses = startsOf(node).flatMap((start) =>
        this.usesOf({ file, node: start }, [], { file, node }),
      );
      this.#ofFunctions.set(node, uses);
    }
    return this.#ofFunctions.get(node);
  }

  #next(use: Holder): Holder[] | undefined {
    const { file, node, path } = use;
    const parent = parentOf(node);
    if (parent.type === "ReturnStatement" || (isFunction(parent) && parent.body === node)) {
      return this.#returned(use);
    }
    if (isPart(path[0])) {
      const reads = this.#partReads(use);
      if (reads) return reads;
    } else if (givenStaticsBy(this.origins, { file, node: parent }) === node) return undefined;
    const given = elementGiven(this.origins, use);
    if (given)
      return this.#intoParameter({ file, node: given.element.tag }, 0, [...given.at, ...path]);
    const isArgument = parent.type === "CallExpression" && parent.callee !== node;
    return this.#stored(use) ?? (isArgument ? this.#passed(use, parent) : undefined);
  }

  /** What may take `Menu.Item` once `Menu` is rendered, or given more statics. */
  #partReads({ file, node, path: [key, ...path] }: Holder): Holder[] | undefined {
    const parent = parentOf(node);
    if (givenStaticsBy(this.origins, { file, node: parent }) === node) return [];
    if (elementMadeBy(this.origins, file, parent)?.tag !== node) return undefined;
    return this.changes.staticsRead(String(key)).map((read) => ({ ...read, path }));
  }

  /** `list.push(value)` and `table[key] = value`. */
  #stored({ file, node, path }: Holder): Holder[] | undefined {
    const write = writeOf(parentOf(node));
    const entry = write?.entries.find((each) => each.node === node);
    if (!write || !entry) return undefined;
    const inside = [...entry.at, ...path];
    const isAssigned = parentOf(node).type === "AssignmentExpression";
    const itself = isAssigned ? [{ file, node: parentOf(node), path }] : [];
    const holders = this.#holdersOf({ file, node: write.container }, inside);
    return holders && [...itself, ...holders];
  }

  /** Where to start from to meet every name of a container, such as `Root` after `const Menu = Root`. */
  #holdersOf({ file, node }: Place, path: Path): Holder[] | undefined {
    const variable = file.bindingOf(unwrap(node));
    const origin = this.origins.of(file, node);
    if (origin?.kind !== "value" || origin.file !== file || variable?.import) return undefined;
    const made = origin.node;
    if (isFunction(made)) return startsOf(made).map((start) => ({ file, node: start, path }));
    return this.#isNew({ file, node: made }) ? [{ file, node: made, path }] : undefined;
  }

  /** Whether an expression makes a plain container, which nothing else can have a name for yet. */
  #isNew({ file, node }: Place): boolean {
    if (node.type === "ObjectExpression") {
      return !node.properties.some(
        (part) => ("kind" in part && part.kind === "set") || keyOf(part) === "__proto__",
      );
    }
    if (node.type === "NewExpression") return /^(Weak)?(Map|Set)$/.test(nameOf(node.callee));
    const maker = reactCall(this.origins, file, node) ?? "";
    return (
      node.type === "ArrayExpression" || /^(memo|forwardRef|useRef|createContext)$/.test(maker)
    );
  }

  #returned({ file, node, path }: Holder): Holder[] | undefined {
    const owner = functionAround(node);
    if (!owner || owner.async || owner.generator) return undefined;
    const { holder, key } = exportedThrough(this.origins, { file, node: owner }) ?? {};
    if (holder)
      return [{ file, node: file.bindingOf(holder)?.node ?? holder, path: [key!, ...path] }];
    const next = this.usesOfFunction(file, owner)?.map((use) => this.#resultOf(use, path));
    return next?.length && next.every((each) => each !== undefined) ? next : undefined;
  }

  /** Where one use of a function puts what it returns. */
  #resultOf({ file, node, path: inside }: Use, path: Path): Holder | undefined {
    const call = node && inside.length === 0 ? parentOf(node) : undefined;
    if (call?.type !== "CallExpression") return undefined;
    const isResult = call.callee === node || reactCall(this.origins, file, call) === "useMemo";
    if (isResult) return { file, node: call, path };
    const isMapped = keyOf(unwrap(call.callee)) === "map";
    return isMapped ? { file, node: call, path: [ANY_INDEX, ...path] } : undefined;
  }

  #passed({ file, node, path }: Holder, call: CallExpression): Holder[] | undefined {
    // What such a helper does is known, and its code could not be followed.
    if (copyMadeBy(this.origins, file, call)) return undefined;
    const index = (call.arguments as Node[]).indexOf(node);
    const result = (at: Path): Holder[] => [{ file, node: call, path: at }];
    const hook = reactCall(this.origins, file, call) ?? "";
    // A list of dependencies is only compared.
    if (/^use(Memo|Callback|\w*Effect)$/.test(hook) && index === 1) return [];
    if (WRAPS_FUNCTION.test(hook) && index === 0) return result(path);
    // A function given to `useState` is called, not kept.
    if (hook === "useState") return path.length > 0 ? result([0, ...path]) : undefined;
    if (objectMethod(file, call) === "fromEntries" && path.length > 1) {
      return result([ANY_KEY, ...path.slice(2)]);
    }
    const isShifted = call.arguments.slice(0, index).some(({ type }) => type === "SpreadElement");
    return isShifted ? undefined : this.#intoParameter({ file, node: call.callee }, index, path);
  }

  #intoParameter(callee: Place, index: number, path: Path): Holder[] | undefined {
    const target = functionOf(this.origins, callee);
    if (!target || !isParsed(target.file) || readsArguments(target)) return undefined;
    const params = parametersOf(target.node);
    if (params.slice(0, index + 1).some(({ type }) => type === "RestElement")) return undefined;
    const parameter = params[index];
    return parameter ? [{ file: target.file, node: parameter, path }] : [];
  }
}
