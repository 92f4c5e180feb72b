import type { Node } from "oxc-parser";
import { isWritten } from "../syntax/bind-names.js";
import type { Place, SourceFile } from "../syntax/source-file.js";
import { isWrapper, keyOf, nameOf, parentOf } from "../syntax/syntax.js";
import { ExportFollower, type Follower } from "./export-follower.js";
import { ANY_INDEX, ANY_KEY, KEEPS_ITEMS, MAX_DEPTH, mayMatch, objectMethod } from "./keys.js";
import { VISITS_ITEMS, type Path } from "./keys.js";
import type { Importer, SourceGraph } from "../project/source-graph.js";

/** Where following a value ends: `node` holds it at `path`, and does something else with it. */
export interface Use {
  file: SourceFile;
  /** None where the value goes to a file that cannot be read, or out of the project. */
  node?: Node;
  path: Path;
  /** Set where the value's properties are only read. */
  reads?: boolean;
}

const isNullish = (node: Node): boolean =>
  node.type === "Literal" ? node.raw === "null" : nameOf(node) === "undefined";

/**
 * Follows a value forwards, through variables, conditions, objects, arrays and modules, and collects
 * every place where it is used for anything more than a test of whether it is there.
 */
class UseFinder implements Follower {
  readonly uses: Use[] = [];
  readonly #seen = new Map<object, Set<string>>();
  readonly modules: ExportFollower;

  constructor(graph: SourceGraph) {
    this.modules = new ExportFollower(graph, this);
  }

  isNew(at: object, path: Path): boolean {
    const seen = this.#seen.get(at) ?? new Set();
    const key = JSON.stringify(path);
    return !seen.has(key) && !!this.#seen.set(at, seen.add(key));
  }

  #end(file: SourceFile, node: Node, path: Path, reads = false): void {
    this.uses.push({ file, node, path, reads });
  }

  expression(file: SourceFile, node: Node, path: Path): void {
    if (path.length > MAX_DEPTH) return this.#end(file, node, path);
    const parent = parentOf(node);
    const onward = (next: Path = path, from = parent): void => this.expression(file, from, next);
    const [head, ...rest] = path;
    if (isWrapper(parent) && parent.type !== "JSXExpressionContainer") return onward();

    switch (parent.type) {
      case "JSXClosingElement":
      case "ExpressionStatement":
      case "IfStatement":
      case "ForInStatement":
        return;
      case "AwaitExpression":
        return onward();
      case "ConditionalExpression":
        return parent.test === node ? undefined : onward();
      case "LogicalExpression":
        return parent.left === node && parent.operator === "&&" ? undefined : onward();
      case "SequenceExpression":
        return parent.expressions.at(-1) === node ? onward() : undefined;
      case "UnaryExpression":
        if (parent.operator === "!") return;
        break;
      case "BinaryExpression":
        if (isNullish(parent.left) || isNullish(parent.right)) return;
        if (parent.operator === "in")
          return head === undefined ? this.#end(file, node, path, true) : undefined;
        break;
      case "MemberExpression":
      case "JSXMemberExpression":
        if (parent.object === node) return this.#member(file, node, parent, path);
        break;
      case "Property": {
        const object = parentOf(parent);
        // A method could reach the value through `this`.
        const isPlain =
          object.type === "ObjectExpression" &&
          !object.properties.some(
            (each) => each.type === "Property" && each.value.type === "FunctionExpression",
          );
        if (isPlain && parent.value === node)
          return onward([keyOf(parent) ?? ANY_KEY, ...path], object);
        break;
      }
      case "ArrayExpression": {
        const spreads = parent.elements.some((each) => each?.type === "SpreadElement");
        return onward([spreads ? ANY_INDEX : (parent.elements as Node[]).indexOf(node), ...path]);
      }
      case "JSXSpreadAttribute":
        return this.#end(file, node, path, head === undefined);
      case "SpreadElement": {
        const container = parentOf(parent);
        if (head === undefined) return this.#end(file, node, path, true);
        if (container.type === "ObjectExpression") return onward(path, container);
        if (container.type === "ArrayExpression") return onward([ANY_INDEX, ...rest], container);
        break;
      }
      case "VariableDeclarator":
        return this.pattern(file, parent.id, path);
      case "AssignmentPattern":
        return this.pattern(file, parent.left, path);
      case "AssignmentExpression":
        if (parent.left.type !== "Identifier" || parent.right !== node) break;
        onward();
        return this.pattern(file, parent.left, path);
      case "ForOfStatement":
        if (head === undefined) return this.#end(file, node, path, true);
        if (parent.left.type !== "VariableDeclaration") break;
        return this.pattern(file, parent.left.declarations[0]!.id, rest);
      case "ExportSpecifier":
        return this.modules.exported(file, nameOf(parent.exported), path);
      case "ExportDefaultDeclaration":
        return this.modules.exported(file, "default", path);
      case "CallExpression": {
        const method = objectMethod(file, parent);
        if (method === "freeze") return onward();
        if (!method || !/^(keys|hasOwn|values|entries)$/.test(method)) break;
        if (head === undefined) return this.#end(file, node, path, true);
        if (method === "values") onward([ANY_INDEX, ...rest]);
        if (method === "entries") onward([ANY_INDEX, 1, ...rest]);
        return;
      }
    }
    this.#end(file, node, path);
  }

  #member(file: SourceFile, node: Node, member: Node, path: Path): void {
    const [head, ...rest] = path;
    const key = keyOf(member) ?? ANY_KEY;
    const call = parentOf(member);
    const isCalled = call.type === "CallExpression" && call.callee === member;
    const callback = isCalled ? call.arguments[0] : undefined;
    // A third parameter would be the array itself.
    const visitor =
      VISITS_ITEMS.test(key ?? "") &&
      callback?.type === "ArrowFunctionExpression" &&
      callback.params.length < 3 &&
      callback.params[0]?.type !== "RestElement"
        ? callback
        : undefined;
    const isUnderstood = !isCalled || !!visitor || key === "slice";

    if (head === undefined) return this.#end(file, node, path, isUnderstood && !isWritten(member));
    if (isCalled && typeof head === "number") {
      if (!isUnderstood) return this.#end(file, node, path);
      if (visitor?.params[0]) this.pattern(file, visitor.params[0], rest);
      if (KEEPS_ITEMS.test(key!)) this.expression(file, call, [ANY_INDEX, ...rest]);
      if (key === "find") this.expression(file, call, rest);
    } else if (mayMatch(head, key)) this.expression(file, member, rest);
  }

  pattern(file: SourceFile, pattern: Node, path: Path): void {
    const [head, ...rest] = path;
    if (pattern.type === "AssignmentPattern") return this.pattern(file, pattern.left, path);
    if (pattern.type === "Identifier") {
      const binding = file.bindingOf(pattern);
      if (!binding) return this.#end(file, pattern, path);
      if (!this.isNew(binding, path)) return;
      for (const reference of binding.references) {
        if (!isWritten(reference)) this.expression(file, reference, path);
      }
      if (file.exports.named.get(binding.name)?.node === binding.node) {
        this.modules.exported(file, binding.name, path);
      }
    } else if (head === undefined) this.#end(file, pattern, path, true);
    else if (pattern.type === "ObjectPattern") {
      for (const part of pattern.properties) {
        if (part.type === "RestElement") this.pattern(file, part.argument, path);
        else if (mayMatch(head, keyOf(part) ?? ANY_KEY)) this.pattern(file, part.value, rest);
      }
    } else if (pattern.type === "ArrayPattern") {
      pattern.elements.forEach((part, index) => {
        if (part?.type === "RestElement") this.pattern(file, part.argument, [ANY_INDEX, ...rest]);
        else if (part && mayMatch(head, index)) this.pattern(file, part, rest);
      });
    } else this.#end(file, pattern, path);
  }
}

/** The uses of an expression's or a variable's value, or of what it holds at `path`. */
export function findUses(graph: SourceGraph, { file, node }: Place, path: Path = []): Use[] {
  const finder = new UseFinder(graph);
  if (node.type.endsWith("Pattern") || file.bindingOf(node)?.node === node)
    finder.pattern(file, node, path);
  else finder.expression(file, node, path);
  return finder.uses;
}

/** The uses of one export, as far as they go through one importer. */
export function findImportUses(graph: SourceGraph, importer: Importer, name: string): Use[] {
  const finder = new UseFinder(graph);
  finder.modules.imported(importer, name, []);
  return finder.uses;
}
