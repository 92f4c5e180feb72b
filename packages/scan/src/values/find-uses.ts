import type { ArrowFunctionExpression, Node } from "oxc-parser";
import { isWritten } from "../syntax/bind-names.js";
import type { Place, SourceFile } from "../syntax/source-file.js";
import { keyOf, nameOf, parentOf } from "../syntax/syntax.js";
import { ExportFollower, type Follower } from "./export-follower.js";
import { reachesItself } from "./functions.js";
import { ANY_INDEX, ANY_KEY, KEEPS_ITEMS, MAX_DEPTH, mayMatch, objectMethod } from "./keys.js";
import type { Path } from "./keys.js";
import { copyMadeBy } from "./object-helpers.js";
import { Origins } from "./origins.js";
import { isInTest, isOnlyTested, passesOn } from "./use-kinds.js";
import { READS_ITEMS, READS_KEYS, readsProperties, visitorIn } from "./use-kinds.js";
import type { Importer } from "../project/links.js";
import type { Project } from "../project/project.js";

/** Where following a value ends: `node` holds it at `path`, and does something else with it. */
export interface Use {
  file: SourceFile;
  /** None where the value goes to a file that cannot be read, or out of the project. */
  node?: Node;
  path: Path;
  /** Set where the value's properties are only read. */
  reads?: boolean;
}

/** An expression that holds the value at `path`. */
type Holder = Place & { path: Path };

/** `constructor(public icon = Bell)` also gives the value to the instance. */
const isParameterProperty = (name: Node): boolean =>
  parentOf(parentOf(name)).type === "TSParameterProperty";

/**
 * Follows a value forwards, through variables, conditions, objects, arrays and modules, and collects
 * every place where it is used for anything more than a test of whether it is there.
 */
class UseFinder implements Follower {
  readonly uses: Use[] = [];
  readonly #seen = new Map<object, Set<string>>();
  readonly #origins: Origins;
  readonly modules: ExportFollower;

  constructor(
    project: Project,
    readonly called: Place | undefined = undefined,
  ) {
    this.#origins = new Origins(project);
    this.modules = new ExportFollower(project, this);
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
    if (isOnlyTested(node, parent)) return;
    if (passesOn(parent)) return this.expression(file, parent, path);
    const at = { file, node, path };
    const isFollowed =
      this.#stored(at, parent) ||
      this.#named(at, parent) ||
      this.#copied(at, parent) ||
      this.#opened(at, parent);
    if (!isFollowed) this.#end(file, node, path);
  }

  /** Follows a value into an object or an array, and says whether it went into one. */
  #stored({ file, node, path }: Holder, parent: Node): boolean {
    const container = parent.type === "ArrayExpression" ? parent : parentOf(parent);
    let inside: Path | undefined;
    if (parent.type === "Property") {
      const key = keyOf(parent) ?? ANY_KEY;
      const isPlain = container.type === "ObjectExpression" && key !== "__proto__";
      if (parent.value === node && isPlain) inside = [key, ...path];
    } else if (parent.type === "ArrayExpression") {
      const spreads = parent.elements.some((each) => each?.type === "SpreadElement");
      inside = [spreads ? ANY_INDEX : (parent.elements as Node[]).indexOf(node), ...path];
    } else if (parent.type === "SpreadElement" && path.length > 0) {
      if (container.type === "ObjectExpression") inside = path;
      if (container.type === "ArrayExpression") inside = [ANY_INDEX, ...path.slice(1)];
    }
    if (!inside || reachesItself({ file, node: container })) return false;
    this.expression(file, container, inside);
    return true;
  }

  /** The same for a variable or an export. */
  #named({ file, node, path }: Holder, parent: Node): boolean {
    switch (parent.type) {
      case "VariableDeclarator":
        this.pattern(file, parent.id, path);
        return true;
      case "AssignmentPattern":
        this.pattern(file, parent.left, path);
        return true;
      case "AssignmentExpression":
        if (parent.left.type !== "Identifier" || parent.right !== node) return false;
        this.expression(file, parent, path);
        this.pattern(file, parent.left, path);
        return true;
      case "ExportSpecifier":
        this.modules.exported(file, nameOf(parent.exported), path);
        return true;
      case "ExportDefaultDeclaration":
        this.modules.exported(file, "default", path);
        return true;
      default:
        return false;
    }
  }

  /** The same for a call that copies an object's properties. */
  #copied({ file, node, path }: Holder, parent: Node): boolean {
    const copy = copyMadeBy(this.#origins, file, parent);
    if (!copy?.sources.includes(node)) return false;
    if (path.length === 0) this.#end(file, node, path, true);
    else if (!copy.omits(path[0])) this.expression(file, parent, path);
    return true;
  }

  /** The same for what takes something out of the value, or out of what holds it. */
  #opened({ file, node, path }: Holder, parent: Node): boolean {
    const [, ...rest] = path;
    const method = objectMethod(file, parent) ?? "";
    if ("object" in parent && parent.object === node && /Member/.test(parent.type)) {
      this.#member(file, node, parent, path);
    } else if (method === "freeze") this.expression(file, parent, path);
    else if (path.length === 0) {
      if (!readsProperties(parent, method)) return false;
      this.#end(file, node, path, true);
    } else if (parent.type === "ForOfStatement" && parent.left.type === "VariableDeclaration") {
      this.pattern(file, parent.left.declarations[0]!.id, rest);
    } else if (method === "values") this.expression(file, parent, [ANY_INDEX, ...rest]);
    else if (method === "entries") this.expression(file, parent, [ANY_INDEX, 1, ...rest]);
    else return isInTest(parent) || READS_KEYS.test(method);
    return true;
  }

  #member(file: SourceFile, node: Node, member: Node, path: Path): void {
    const [head, ...rest] = path;
    const key = keyOf(member) ?? ANY_KEY;
    const call = parentOf(member);
    const isCalled = call.type === "CallExpression" && call.callee === member;
    const visitor = isCalled ? visitorIn(file, call, key) : undefined;
    const isUnderstood = !isCalled || !!visitor || READS_ITEMS.test(key ?? "");

    if (head === undefined) return this.#end(file, node, path, isUnderstood && !isWritten(member));
    if (!isCalled || (typeof head !== "number" && key !== "valueOf")) {
      if (mayMatch(head, key)) this.expression(file, member, rest);
    } else if (isUnderstood) this.#items({ file, node: call, path: rest }, key!, visitor);
    else this.#end(file, node, path);
  }

  /** Follows the items of an array through a call of one of its methods. */
  #items({ file, node, path }: Holder, method: string, visitor?: ArrowFunctionExpression): void {
    if (visitor?.params[0]) this.pattern(file, visitor.params[0], path);
    if (KEEPS_ITEMS.test(method)) this.expression(file, node, [ANY_INDEX, ...path]);
    if (method === "find" || method === "at") this.expression(file, node, path);
  }

  pattern(file: SourceFile, pattern: Node, path: Path): void {
    const [head, ...rest] = path;
    if (pattern.type === "AssignmentPattern") this.pattern(file, pattern.left, path);
    else if (pattern.type === "Identifier") this.#variable(file, pattern, path);
    else if (head === undefined) this.#end(file, pattern, path, true);
    else if (pattern.type === "ObjectPattern") {
      // `({ size, ...rest })` leaves no size in `rest`.
      const isTaken = pattern.properties.some((part) => keyOf(part) === head);
      for (const part of pattern.properties) {
        if (part.type !== "RestElement") {
          if (mayMatch(head, keyOf(part) ?? ANY_KEY)) this.pattern(file, part.value, rest);
        } else if (!isTaken) this.pattern(file, part.argument, path);
      }
    } else if (pattern.type === "ArrayPattern") {
      pattern.elements.forEach((part, index) => {
        if (part?.type === "RestElement") this.pattern(file, part.argument, [ANY_INDEX, ...rest]);
        else if (part && mayMatch(head, index)) this.pattern(file, part, rest);
      });
    } else this.#end(file, pattern, path);
  }

  #variable(file: SourceFile, identifier: Node, path: Path): void {
    const binding = file.bindingOf(identifier);
    if (!binding) return this.#end(file, identifier, path);
    if (!this.isNew(binding, path)) return;
    if (binding.inNamespace || isParameterProperty(identifier)) this.#end(file, identifier, path);
    for (const reference of binding.references) {
      if (!isWritten(reference)) this.expression(file, reference, path);
    }
    if (file.exports.named.get(binding.name)?.node === binding.node) {
      this.modules.exported(file, binding.name, path);
    }
  }
}

/**
 * The uses of an expression's or a variable's value, or of what it holds at `path`. If that is the
 * function `called`, a framework that may call it is one more use.
 */
export function findUses(
  project: Project,
  { file, node }: Place,
  path: Path = [],
  called?: Place,
): Use[] {
  const finder = new UseFinder(project, called);
  if (node.type.endsWith("Pattern") || file.bindingOf(node)?.node === node)
    finder.pattern(file, node, path);
  else finder.expression(file, node, path);
  return finder.uses;
}

/** The uses of one export, as far as they go through one importer. */
export function findImportUses(project: Project, importer: Importer, name: string): Use[] {
  const finder = new UseFinder(project);
  finder.modules.imported(importer, name, []);
  return finder.uses;
}
