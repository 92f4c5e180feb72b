import type { ImportDeclaration, ImportDeclarationSpecifier, Node, Program } from "oxc-parser";
import { isWritten } from "./is-written.js";
import { forEachDeclared, lookUp, varScope, type Scope } from "./scopes.js";
import { forEachChild, nameOf, parentOf } from "./syntax.js";

export { isWritten };

/** A declared name, and every place that means it. */
export interface Binding {
  name: string;
  /** The identifier that declares it. */
  node: Node;
  /** Identifiers that use it as a value: JSX opening and closing tags, and `export { name }`, too. */
  references: Node[];
  /** Identifiers in types, such as `typeof Heart`. */
  typeReferences: Node[];
  /** Whether it is assigned, declared a second time, or a `var` that a branch may leave undefined. */
  reassigned: boolean;
  /** Whether it is declared in a TypeScript namespace, whose members are reached by other names. */
  inNamespace: boolean;
  import?: {
    specifier: string;
    /** An export name, `default`, or `*` for a namespace. */
    imported: string;
    typeOnly: boolean;
    node: ImportDeclarationSpecifier;
    declaration: ImportDeclaration;
  };
}

export interface Names {
  topLevel: Map<string, Binding>;
  /** The binding of each identifier that declares or uses one. Globals have none. */
  byNode: Map<Node, Binding>;
  /** `import()` expressions, and calls of the global `require`. */
  loads: Node[];
  /** The name in each JSX opening tag that is a component's. */
  tags: Node[];
  /** Whether names may be reached in ways that are not followed, as by `eval`. */
  hidesNames: boolean;
}

/** TypeScript nodes that run. All the others are types. */
const RUNNING_TS =
  /^TS((As|Satisfies|NonNull|Instantiation)Expression|TypeAssertion|Enum\w+|Module\w+|ParameterProperty|ExportAssignment|ImportEqualsDeclaration)$/;

/** Whether an identifier is a property name or a label, and so looks nothing up. */
function isOnlyAName(node: Node, parent: Node): boolean {
  const { key, property, label, computed, right, exported }: Record<string, unknown> =
    Object(parent);
  if (parent.type === "TSEnumMember") return parent.id === node;
  if (parent.type === "MetaProperty" || label === node) return true;
  if (parent.type === "TSQualifiedName") return right === node;
  return exported === node || (!computed && (key === node || property === node));
}

const isHostName = (name: Node): boolean =>
  name.type === "JSXIdentifier" && /^[a-z]/.test(name.name);

function isJsxReference(node: Node, parent: Node): boolean {
  if (parent.type === "JSXMemberExpression") return parent.object === node;
  const isTag = parent.type === "JSXOpeningElement" || parent.type === "JSXClosingElement";
  return isTag && !isHostName(node);
}

function startsType(node: Node, parent: Node): boolean {
  const { type } = node;
  if (type === "ExportNamedDeclaration" || type === "ExportSpecifier") {
    return node.exportKind === "type";
  }
  return (
    type.startsWith("TS") && !RUNNING_TS.test(type) && parent.type !== "TSImportEqualsDeclaration"
  );
}

/** Whether a statement stands at the top of its file or its function. */
function isAlwaysRun(statement: Node): boolean {
  const parent = parentOf(statement);
  const owner = parent.type === "BlockStatement" ? parentOf(parent) : parent;
  return /^(Program|ExportNamedDeclaration)$|Function/.test(owner.type);
}

function importedName(node: ImportDeclarationSpecifier): string {
  if (node.type === "ImportSpecifier") return nameOf(node.imported);
  return node.type === "ImportDefaultSpecifier" ? "default" : "*";
}

class Binder {
  readonly #top = { names: new Map<string, Binding>(), holdsVars: true };
  readonly #byNode = new Map<Node, Binding>();
  readonly #uses: { node: Node; scope: Scope; inType: boolean }[] = [];
  readonly #loads: Node[] = [];
  readonly #tags: Node[] = [];
  #hidesNames = false;

  bind(program: Program): Names {
    forEachChild(program, (child) => this.#visit(child, program, this.#top, false));
    // Only now is everything declared that hoists.
    const byNode = this.#byNode;
    for (const { node, scope, inType } of this.#uses) {
      const binding = lookUp(nameOf(node), scope);
      if (!binding) continue;
      byNode.set(node, binding);
      (inType ? binding.typeReferences : binding.references).push(node);
      if (!inType && isWritten(node)) binding.reassigned = true;
    }
    return {
      topLevel: this.#top.names,
      byNode,
      loads: this.#loads.filter((node) => !("callee" in node && byNode.has(node.callee))),
      tags: this.#tags,
      hidesNames: this.#hidesNames,
    };
  }

  #visit(node: Node, parent: Node, scope: Scope, inType: boolean): void {
    node.parent = parent;
    switch (node.type) {
      case "Literal":
      case "JSXText":
        return;
      case "JSXIdentifier":
        if (isJsxReference(node, parent)) this.#uses.push({ node, scope, inType: false });
        return;
      case "Identifier":
        if (this.#byNode.has(node) || isOnlyAName(node, parent)) break;
        this.#uses.push({ node, scope, inType });
        break;
      case "ImportDeclaration":
        return this.#declareImports(node);
      case "ExportNamedDeclaration":
        // A re-export names nothing in this file.
        if (node.source) return node.specifiers.forEach((part) => (part.parent = node));
        break;
      case "JSXOpeningElement":
        if (!isHostName(node.name)) this.#tags.push(node.name);
        break;
      case "ImportExpression":
        this.#loads.push(node);
        break;
      case "CallExpression":
        if (nameOf(node.callee) === "require") this.#loads.push(node);
        this.#hidesNames ||= nameOf(node.callee) === "eval";
        break;
      case "WithStatement":
      case "TSImportEqualsDeclaration":
        this.#hidesNames = true;
        break;
    }
    const inner = this.#enter(node, scope);
    const isType = inType || startsType(node, parent);
    forEachChild(node, (child) => this.#visit(child, node, inner, isType));
  }

  /** Declares what a node declares, and returns the scope of its children. */
  #enter(node: Node, outer: Scope): Scope {
    switch (node.type) {
      case "VariableDeclaration": {
        const scope = node.kind === "var" ? varScope(outer) : outer;
        const mayBeSkipped = node.kind === "var" && !isAlwaysRun(node);
        for (const { id, init } of node.declarations)
          this.#declare(id, scope, mayBeSkipped && !!init);
        return outer;
      }
      case "FunctionDeclaration":
      case "ArrowFunctionExpression":
        this.#declare(node.id, outer);
        return this.#open(outer, true, node.params);
      case "FunctionExpression":
        return this.#open(this.#open(outer, false, [node.id]), true, node.params);
      case "ClassDeclaration":
      case "TSEnumDeclaration":
      case "TSModuleDeclaration":
      case "TSImportEqualsDeclaration":
        this.#declare(node.id, outer);
        return outer;
      case "ClassExpression":
        return this.#open(outer, false, [node.id]);
      case "CatchClause":
        return this.#open(outer, false, [node.param]);
      case "StaticBlock":
      case "TSModuleBlock":
        return { outer, holdsVars: true, isNamespace: node.type === "TSModuleBlock" };
      case "BlockStatement":
      case "ForStatement":
      case "ForInStatement":
      case "ForOfStatement":
      case "SwitchStatement":
        return { outer, holdsVars: false };
      default:
        return outer;
    }
  }

  #open(outer: Scope, holdsVars: boolean, patterns: readonly (Node | null)[]): Scope {
    const scope = { outer, holdsVars };
    for (const pattern of patterns) this.#declare(pattern, scope);
    return scope;
  }

  #declare(pattern: Node | null, scope: Scope, mayBeSkipped = false): void {
    forEachDeclared(pattern, (node) => {
      const names = (scope.names ??= new Map<string, Binding>());
      const { name } = node;
      const earlier = names.get(name);
      const binding = earlier ?? {
        name,
        node,
        references: [],
        typeReferences: [],
        reassigned: false,
        inNamespace: !!scope.isNamespace,
      };
      binding.reassigned = !!earlier || mayBeSkipped;
      names.set(name, binding);
      this.#byNode.set(node, binding);
    });
  }

  #declareImports(declaration: ImportDeclaration): void {
    for (const node of declaration.specifiers) {
      node.parent = declaration;
      node.local.parent = node;
      this.#declare(node.local, this.#top);
      const isType = node.type === "ImportSpecifier" && node.importKind === "type";
      this.#byNode.get(node.local)!.import = {
        specifier: declaration.source.value,
        imported: importedName(node),
        typeOnly: declaration.importKind === "type" || isType,
        node,
        declaration,
      };
    }
  }
}

/** Gives every node its parent, and ties every identifier to its declaration. */
export const bindNames = (program: Program): Names => new Binder().bind(program);
