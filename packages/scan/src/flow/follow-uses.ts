import type { CallExpression, Node } from "oxc-parser";
import type { SourceGraph } from "../project/source-graph.js";
import type { Place, SourceFile } from "../syntax/source-file.js";
import { keyOf, parentOf, unwrap } from "../syntax/syntax.js";
import { findUses, type Use } from "./find-uses.js";
import { functionAround, isFunction, type FunctionNode } from "./functions.js";
import { ANY_INDEX, ANY_KEY, MAX_DEPTH, objectMethod, type Path } from "./keys.js";
import type { Origins } from "./origins.js";
import { elementMadeBy, functionOf, reactCall, WRAPS_FUNCTION } from "./react-calls.js";
import { writeOf } from "./writes.js";

/** An expression or a pattern that holds a value at `path`. */
type Holder = Place & { path: Path };

/** A value that is stored in its own container comes back by ever more paths. */
const MAX_PATHS_PER_HOLDER = 8;

/** As `findUses`, but on through the team's functions and components, and React's hooks. */
export class UseFollower {
  readonly #ofFunctions = new WeakMap<Node, Use[] | undefined>();

  constructor(
    private readonly graph: () => SourceGraph,
    private readonly origins: Origins,
  ) {}

  /** Where following a value ends. */
  usesOf(start: Place, path: Path = []): Use[] {
    const ends: Use[] = [];
    const seen = new Map<Node, Set<string>>();
    const queue: Holder[] = [{ ...start, path }];
    for (const holder of queue) {
      const paths = seen.get(holder.node) ?? new Set();
      if (paths.has(JSON.stringify(holder.path))) continue;
      seen.set(holder.node, paths.add(JSON.stringify(holder.path)));
      if (paths.size > MAX_PATHS_PER_HOLDER) {
        ends.push(holder);
        continue;
      }
      for (const use of findUses(this.graph(), holder, holder.path)) {
        const goesOn = use.node && use.path.length < MAX_DEPTH;
        const next = goesOn ? this.#next({ ...use, node: use.node! }) : undefined;
        if (next) queue.push(...next);
        else ends.push(use);
      }
    }
    return ends;
  }

  /** Where a function ends up. Undefined while that is being worked out, as in a recursion. */
  usesOfFunction(file: SourceFile, node: FunctionNode): Use[] | undefined {
    if (!this.#ofFunctions.has(node)) {
      this.#ofFunctions.set(node, undefined);
      const isExpression =
        node.type !== "FunctionDeclaration" || parentOf(node).type === "ExportDefaultDeclaration";
      const starts = [...(node.id ? [node.id] : []), ...(isExpression ? [node] : [])];
      const uses = starts.flatMap((start) => this.usesOf({ file, node: start }));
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
    const attribute = parent.type === "JSXExpressionContainer" ? parentOf(parent) : parent;
    if (attribute.type === "JSXAttribute" || attribute.type === "JSXSpreadAttribute") {
      const key = attribute.type === "JSXAttribute" ? [keyOf(attribute)!] : [];
      const { tag } = elementMadeBy(this.origins, file, parentOf(attribute))!;
      return this.#intoParameter({ file, node: tag }, 0, [...key, ...path]);
    }
    const isArgument = parent.type === "CallExpression" && parent.callee !== node;
    return this.#stored(use) ?? (isArgument ? this.#passed(use, parent) : undefined);
  }

  /** `list.push(value)` and `table[key] = value`. */
  #stored({ file, node, path }: Holder): Holder[] | undefined {
    const write = writeOf(parentOf(node));
    const entry = write?.entries.find((each) => each.node === node);
    const variable = write && file.bindingOf(unwrap(write.container));
    if (!entry) return undefined;
    const isAssigned = parentOf(node).type === "AssignmentExpression";
    const itself = isAssigned ? [{ file, node: parentOf(node), path }] : [];
    if (!variable || variable.import) return undefined;
    return [...itself, { file, node: variable.node, path: [...entry.at, ...path] }];
  }

  #returned({ file, node, path }: Holder): Holder[] | undefined {
    const owner = functionAround(node);
    if (!owner || owner.async || owner.generator) return undefined;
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
    const index = (call.arguments as Node[]).indexOf(node);
    const result = (at: Path): Holder[] => [{ file, node: call, path: at }];
    const element = elementMadeBy(this.origins, file, call);
    if (element) {
      return index === 1 ? this.#intoParameter({ file, node: element.tag }, 0, path) : undefined;
    }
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
    if (!target) return undefined;
    const { params } = target.node;
    if (params.slice(0, index + 1).some(({ type }) => type === "RestElement")) return undefined;
    const parameter = params[index];
    return parameter ? [{ file: target.file, node: parameter, path }] : [];
  }
}
