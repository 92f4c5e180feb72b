import type { ArrowFunctionExpression, CallExpression, Node } from "oxc-parser";
import { isNothing } from "../syntax/jsx.js";
import type { SourceFile } from "../syntax/source-file.js";
import { isWrapper, keyOf, parentOf } from "../syntax/syntax.js";
import type { Use } from "./find-uses.js";
import { VISITS_ITEMS } from "./keys.js";

/** The methods of `Object` that give away no value. */
export const READS_KEYS = /^(keys|hasOwn)$/;

/** The methods of a list that take no callback, and change nothing. */
export const READS_ITEMS = /^(slice|at|includes|indexOf|join)$/;

/** Whether a value is dropped, or only asked whether it is there. */
export function isOnlyTested(node: Node, parent: Node): boolean {
  switch (parent.type) {
    case "JSXClosingElement":
    case "ExpressionStatement":
    case "IfStatement":
      return true;
    case "AssignmentExpression":
      return parent.left === node && parent.operator === "=";
    case "ConditionalExpression":
      return parent.test === node;
    case "LogicalExpression":
      return parent.left === node && parent.operator === "&&";
    case "SequenceExpression":
      return parent.expressions.at(-1) !== node;
    case "UnaryExpression":
      return parent.operator === "!";
    case "BinaryExpression":
      return isNothing(parent.left) || isNothing(parent.right);
    default:
      return false;
  }
}

/** Whether a component is only given, or asked for, its `displayName`. */
export const isOnlyLabelled = ({ node, path }: Use): boolean =>
  !!node && path.length === 0 && keyOf(parentOf(node)) === "displayName";

/** Whether an expression may have the value of an operand that it does not only test. */
export const passesOn = (parent: Node): boolean =>
  (isWrapper(parent) && parent.type !== "JSXExpressionContainer") ||
  /^(Await|Conditional|Logical|Sequence)Expression$/.test(parent.type);

/** Whether a node asks only for the keys of its operand. */
export const isInTest = (parent: Node): boolean =>
  parent.type === "ForInStatement" ||
  (parent.type === "BinaryExpression" && parent.operator === "in");

/** Whether a node goes through a value's properties. `method` is the one of `Object` that it calls. */
export const readsProperties = (parent: Node, method: string): boolean =>
  /^(JSXSpreadAttribute|SpreadElement|ForOfStatement)$/.test(parent.type) ||
  /^(keys|hasOwn|values|entries|fromEntries)$/.test(method) ||
  isInTest(parent);

/** The callback that an array's method hands each item to, if it gets nothing more of the array. */
export function visitorIn(
  file: SourceFile,
  call: CallExpression,
  method: string | null,
): ArrowFunctionExpression | undefined {
  const [given] = call.arguments;
  const named = given && file.bindingOf(given);
  const declarator = named && !named.reassigned ? parentOf(named.node) : undefined;
  const callback = declarator?.type === "VariableDeclarator" ? declarator.init : given;
  if (callback?.type !== "ArrowFunctionExpression" || !VISITS_ITEMS.test(method ?? ""))
    return undefined;
  // A third parameter would be the array itself.
  const takesOnlyItems = callback.params.length < 3 && callback.params[0]?.type !== "RestElement";
  return takesOnlyItems ? callback : undefined;
}
