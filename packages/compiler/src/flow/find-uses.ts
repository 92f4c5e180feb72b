import { basename } from "node:path";
import type { Node } from "oxc-parser";
import { isWritten } from "../scan/bind-names.js";
import type { Place, SourceFile } from "../scan/source-file.js";
import { isWrapper, keyOf, nameOf, parentOf } from "../scan/syntax.js";
import { ANY_INDEX, ANY_KEY, KEEPS_ITEMS, MAX_DEPTH, mayMatch, objectMethod } from "./keys.js";
import { VISITS_ITEMS, type Path } from "./keys.js";
import { isParsed, type Importer, type SourceGraph } from "./source-graph.js";

/** Where following a value ends: `node` holds it at `path`, and does something else with it. */
export interface Use {
  file: SourceFile;
  /** None where the value goes to a file that cannot be read, or out of the project. */
  node?: Node;
  path: Path;
  /** Set where the value's properties are only read. */
  reads?: boolean;
}

const MAY_TAKE_EVERY_EXPORT = /(import|export|,)\s*\*|\b(import|require)\s*\(/;

const isNullish = (node: Node): boolean =>
  node.type === "Literal" ? node.raw === "null" : nameOf(node) === "undefined";

/**
 * Follows a value forwards, through variables, conditions, objects, arrays and modules, and collects
 * every place where it is used for anything more than a test of whether it is there.
 */
class UseFinder {
  readonly uses: Use[] = [];
  readonly #seen = new Map<object, Set<string>>();

  constructor(private readonly graph: SourceGraph) {}

  #isNew(at: object, path: Path): boolean {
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
        return this.exported(file, nameOf(parent.exported), path);
      case "ExportDefaultDeclaration":
        return this.exported(file, "default", path);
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
      if (!this.#isNew(binding, path)) return;
      for (const reference of binding.references) {
        if (!isWritten(reference)) this.expression(file, reference, path);
      }
      if (file.exports.named.get(binding.name)?.node === binding.node) {
        this.exported(file, binding.name, path);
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

  exported(file: SourceFile, name: string, path: Path): void {
    if (!this.#isNew(file, [name, ...path])) return;
    const { graph } = this;
    const importers = graph.importersOf(file);
    // A framework reads what nothing imports, such as a story's `component`.
    if (graph.options.entries?.includes(file.path) || (importers.length === 0 && path.length > 0)) {
      this.uses.push({ file, path });
    }
    for (const { start, end, ...load } of graph.patternLoads) {
      if (file.path.startsWith(start) && file.path.endsWith(end))
        this.#end(load.file, load.node, path);
    }
    for (const importer of importers) this.imported(importer, name, path);

    // An alias that only the bundler knows may lead here.
    const stem = basename(file.path.replace(/([\\/]index)?\.\w+$/, ""));
    for (const importer of graph.unresolved) {
      const isLikely = basename(importer.specifier).split(".")[0] === stem;
      if (isLikely || name !== "default") this.imported(importer, name, path, !isLikely);
    }
  }

  /** Follows one export of a module into one file that imports the module. */
  imported({ file, specifier }: Importer, name: string, path: Path, byNameOnly = false): void {
    const takesAll = !byNameOnly && (name === "default" || MAY_TAKE_EVERY_EXPORT.test(file.text));
    if (!takesAll && !file.text.includes(name)) return;
    if (!isParsed(file)) return void this.uses.push({ file, path });

    const inNamespace = [name, ...path];
    for (const { import: source, node } of file.imports) {
      if (source!.specifier !== specifier || source!.typeOnly) continue;
      if (source!.imported === name) this.pattern(file, node, path);
      else if (source!.imported === "*" && !byNameOnly) this.pattern(file, node, inNamespace);
    }
    const { named, stars } = file.exports;
    for (const [exported, { from }] of named) {
      if (from?.specifier !== specifier) continue;
      if (from.imported === name) this.exported(file, exported, path);
      else if (from.imported === "*" && !byNameOnly) this.exported(file, exported, inNamespace);
    }
    if (byNameOnly) return;
    if (
      name !== "default" &&
      !named.has(name) &&
      stars.some((star) => star.specifier === specifier)
    ) {
      this.exported(file, name, path);
    }
    for (const { node, specifier: loaded } of file.loads) {
      if (loaded !== specifier) continue;
      const isPromise =
        node.type === "ImportExpression" && parentOf(node).type !== "AwaitExpression";
      if (isPromise) this.#end(file, node, inNamespace);
      else this.expression(file, node, inNamespace);
    }
  }
}

/** The uses of an expression's or a variable's value, or of what it holds at `path`. */
export function findUses(graph: SourceGraph, { file, node }: Place, path: Path = []): Use[] {
  const finder = new UseFinder(graph);
  if (file.bindingOf(node)?.node === node) finder.pattern(file, node, path);
  else finder.expression(file, node, path);
  return finder.uses;
}

/** The uses of one export, as far as they go through one importer. */
export function findImportUses(graph: SourceGraph, importer: Importer, name: string): Use[] {
  const finder = new UseFinder(graph);
  finder.imported(importer, name, []);
  return finder.uses;
}
