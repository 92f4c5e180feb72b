import { isFunction, isWrapper, keyOf, lastName, nameOf, parentOf } from "@iconlayer/scan";
import type { Element, Node, SourceFile, Syntax } from "@iconlayer/scan";
import { isTopLevel } from "./units.js";

/** An element that something is inside of, and the prop that holds it. A spread has no prop. */
export interface Enclosure {
  element: Element;
  prop: string | undefined;
}

/** `unit`: in the output of its top-level declaration. `root`: handed to React DOM. */
type Start = "unit" | "root" | "unknown" | "nowhere";

/** Where a value is rendered, as far as its own file tells. */
export interface Position {
  start: Start;
  /** Outermost first. */
  around: Enclosure[];
}

const PASSES_ON = new Set([
  "ArrayExpression",
  "AwaitExpression",
  "BlockStatement",
  "CatchClause",
  "ClassBody",
  "ClassDeclaration",
  "ExportDefaultDeclaration",
  "ExportNamedDeclaration",
  "JSXAttribute",
  "JSXElement",
  "JSXFragment",
  "JSXMemberExpression",
  "JSXOpeningElement",
  "JSXSpreadAttribute",
  "ReturnStatement",
  "SpreadElement",
  "SwitchCase",
  "SwitchStatement",
  "TryStatement",
  "VariableDeclaration",
]);
const RETURNS_ARGUMENT = /^(memo|forwardRef|createPortal|map|flatMap)$/;
const RENDERS_ROOT = /^(render|hydrate|hydrateRoot|renderTo\w+)$/;

export function positionOf(file: SourceFile, value: Node): Position {
  const around: Enclosure[] = [];
  for (let node = value; ; node = parentOf(node)) {
    const parent = parentOf(node);
    if (parent.type === "JSXElement" && node !== parent.openingElement) {
      around.unshift({ element: parent, prop: "children" });
    } else if (parent.type === "JSXAttribute" || parent.type === "JSXSpreadAttribute") {
      around.unshift({ element: parentOf(parentOf(parent)) as Element, prop: keyOf(parent) });
    }
    if (isOnlyTested(node, parent)) return { start: "nowhere", around };
    const start = startAt(file, node, parent);
    if (start) return { start, around };
  }
}

function isOnlyTested(node: Node, parent: Node): boolean {
  if (parent.type === "LogicalExpression") return node === parent.left && parent.operator === "&&";
  if ("test" in parent) return node === parent.test;
  return parent.type === "UnaryExpression" || parent.type === "BinaryExpression";
}

/** Undefined where the parent passes the value on. */
function startAt(file: SourceFile, node: Node, parent: Node): Start | undefined {
  if (parent.type === "Program") return "unit";
  if (parent.type === "CallExpression") return startAtCall(file, node, parent);
  return passesOn(node, parent) ? undefined : "unknown";
}

function startAtCall(file: SourceFile, node: Node, call: Syntax.CallExpression): Start | undefined {
  const name = lastName(call.callee);
  if (node === call.callee || RETURNS_ARGUMENT.test(name)) return undefined;
  const usesDom = file.imports.some((each) => /^react-dom($|\/)/.test(each.import!.specifier));
  return usesDom && RENDERS_ROOT.test(name) ? "root" : "unknown";
}

function passesOn(node: Node, parent: Node): boolean {
  if (isFunction(parent)) {
    const isLocal = parent.type === "FunctionDeclaration" && /Block/.test(parentOf(parent).type);
    return !isLocal && node === parent.body;
  }
  switch (parent.type) {
    case "VariableDeclarator":
      return isTopLevel(parent) && parent.id.type === "Identifier";
    case "MethodDefinition":
      return nameOf(parent.key) === "render";
    case "ConditionalExpression":
    case "IfStatement":
    case "LogicalExpression":
      return true;
    default:
      return isWrapper(parent) || PASSES_ON.has(parent.type);
  }
}
