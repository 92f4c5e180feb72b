import type { ImportDeclaration, ImportDeclarationSpecifier, Node, Program } from "oxc-parser";
import { forEachChild, nameOf, parentOf } from "./syntax.js";

/** A declared name, and every place that means it. */
export interface Binding {
  name: string;
  /** The identifier that declares it. */
  node: Node;
  /** Identifiers that use it as a value: JSX opening and closing tags, and `export { name }`, too. */
  references: Node[];
  /** Identifiers in types, such as `typeof Heart`. */
  typeReferences: Node[];
  /** Whether it is assigned or declared a second time. */
  reassigned: boolean;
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
}

interface Scope {
  outer?: Scope;
  names?: Map<string, Binding>;
  holdsVars: boolean;
}

const FUNCTIONS = new Set(["FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression"]);
const FUNCTION_SCOPES = new Set(["StaticBlock", "TSModuleBlock"]);
const BLOCK_SCOPES = new Set([
  "BlockStatement",
  "ForStatement",
  "ForInStatement",
  "ForOfStatement",
  "SwitchStatement",
  "CatchClause",
  "ClassExpression",
]);
/** TypeScript nodes that run. All the others are types. */
const RUNNING_TS =
  /^TS((As|Satisfies|NonNull|Instantiation)Expression|TypeAssertion|Enum\w+|Module\w+|ParameterProperty|ExportAssignment|ImportEqualsDeclaration)$/;

/** Whether an identifier is a property name or a label, and so looks nothing up. */
function isOnlyAName(node: Node, parent: Node): boolean {
  const { key, property, label, computed, right, exported } = parent as unknown as Record<
    string,
    unknown
  >;
  if (parent.type === "TSEnumMember") return parent.id === node;
  if (parent.type === "MetaProperty" || label === node) return true;
  if (parent.type === "TSQualifiedName") return right === node;
  return exported === node || (!computed && (key === node || property === node));
}

/** Whether an expression is assigned to, deleted or counted up, alone or in a pattern. */
export function isWritten(node: Node): boolean {
  const parent = parentOf(node);
  switch (parent.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return parent.left === node;
    case "UpdateExpression":
    case "ArrayPattern":
    case "RestElement":
      return true;
    case "UnaryExpression":
      return parent.operator === "delete";
    case "Property":
      return parent.value === node && parentOf(parent).type === "ObjectPattern";
    case "TSAsExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
      return isWritten(parent);
    default:
      return false;
  }
}

/** Gives every node its parent, and ties every identifier to its declaration. */
export function bindNames(program: Program): Names {
  const top = { names: new Map<string, Binding>(), holdsVars: true };
  const byNode = new Map<Node, Binding>();
  const uses: [node: Node, scope: Scope, inType: boolean][] = [];
  const loads: Node[] = [];

  const declare = (node: Node | null | undefined, scope: Scope): void => {
    if (node?.type === "Identifier") {
      const names = (scope.names ??= new Map<string, Binding>());
      const { name } = node;
      const earlier = names.get(name);
      if (earlier) earlier.reassigned = true;
      else names.set(name, { name, node, references: [], typeReferences: [], reassigned: false });
      byNode.set(node, names.get(name)!);
    } else if (node?.type === "ObjectPattern") {
      for (const part of node.properties)
        declare("value" in part && part.value ? part.value : part, scope);
    } else if (node?.type === "ArrayPattern")
      for (const part of node.elements) declare(part, scope);
    else if (node?.type === "AssignmentPattern") declare(node.left, scope);
    else if (node?.type === "RestElement") declare(node.argument, scope);
    else if (node?.type === "TSParameterProperty") declare(node.parameter, scope);
  };

  const declareImports = (declaration: ImportDeclaration): void => {
    for (const node of declaration.specifiers) {
      node.parent = declaration;
      node.local.parent = node;
      declare(node.local, top);
      const named = node.type === "ImportSpecifier";
      byNode.get(node.local)!.import = {
        specifier: declaration.source.value,
        imported: named
          ? nameOf(node.imported)
          : node.type === "ImportDefaultSpecifier"
            ? "default"
            : "*",
        typeOnly: declaration.importKind === "type" || (named && node.importKind === "type"),
        node,
        declaration,
      };
    }
  };

  const visit = (node: Node, parent: Node, scope: Scope, inType: boolean): void => {
    node.parent = parent;
    const { type } = node;
    if (type === "Literal" || type === "JSXText") return;
    if (type === "Identifier") {
      if (!byNode.has(node) && !isOnlyAName(node, parent)) uses.push([node, scope, inType]);
    } else if (type === "JSXIdentifier") {
      const isTag = parent.type === "JSXOpeningElement" || parent.type === "JSXClosingElement";
      if (isTag ? !/^[a-z]/.test(node.name) : (parent as { object?: Node }).object === node) {
        uses.push([node, scope, false]);
      }
    } else if (type === "ImportDeclaration") return declareImports(node);
    else if (type === "ExportNamedDeclaration" || type === "ExportSpecifier") {
      if ("source" in node && node.source) {
        return node.specifiers.forEach((specifier) => (specifier.parent = node));
      }
      inType ||= node.exportKind === "type";
    } else if (type === "VariableDeclaration") {
      let target = scope;
      while (node.kind === "var" && !target.holdsVars) target = target.outer!;
      for (const { id } of node.declarations) declare(id, target);
    } else if (type === "ImportExpression" || type === "CallExpression") {
      if (type === "ImportExpression" || nameOf(node.callee) === "require") loads.push(node);
    } else if (FUNCTIONS.has(type)) {
      const { id, params } = node as { id?: Node; params: Node[] };
      if (type === "FunctionExpression" && id) scope = { outer: scope, holdsVars: false };
      declare(id, scope);
      scope = { outer: scope, holdsVars: true };
      for (const param of params) declare(param, scope);
    } else if (BLOCK_SCOPES.has(type) || FUNCTION_SCOPES.has(type)) {
      scope = { outer: scope, holdsVars: FUNCTION_SCOPES.has(type) };
      if (type === "CatchClause") declare(node.param, scope);
      if (type === "ClassExpression") declare(node.id, scope);
    } else if (type === "ClassDeclaration") declare(node.id, scope);
    else if (type.startsWith("TS")) {
      if (!RUNNING_TS.test(type)) inType ||= parent.type !== "TSImportEqualsDeclaration";
      else if (type !== "TSEnumMember") declare((node as { id?: Node }).id, scope);
    }
    forEachChild(node, (child) => visit(child, node, scope, inType));
  };
  forEachChild(program, (child) => visit(child, program, top, false));

  // Only now is everything declared that hoists.
  for (const [node, from, inType] of uses) {
    let binding: Binding | undefined;
    for (let scope: Scope | undefined = from; scope && !binding; scope = scope.outer) {
      binding = scope.names?.get(nameOf(node));
    }
    if (!binding) continue;
    byNode.set(node, binding);
    (inType ? binding.typeReferences : binding.references).push(node);
    if (!inType && isWritten(node)) binding.reassigned = true;
  }
  return {
    topLevel: top.names,
    byNode,
    loads: loads.filter((node) => node.type !== "CallExpression" || !byNode.has(node.callee)),
  };
}
