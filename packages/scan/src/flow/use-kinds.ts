import type { ArrowFunctionExpression, CallExpression, Node } from "oxc-parser";
import { isNothing } from "../syntax/jsx.js";
import { isWrapper } from "../syntax/syntax.js";
import { VISITS_ITEMS } from "./keys.js";

/** The methods of `Object` that give away no value. */
export const READS_KEYS = /^(keys|hasOwn)$/;

/** Whether a value is dropped, or only asked whether it is there. */
export function isOnlyTested(node: Node, parent: Node): boolean {
  switch (parent.type) {
    case "JSXClosingElement":
    case "ExpressionStatement":
    case "IfStatement":
    case "ForInStatement":
      return true;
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

/** Whether an expression may have the value of an operand that it does not only test. */
export const passesOn = (parent: Node): boolean =>
  (isWrapper(parent) && parent.type !== "JSXExpressionContainer") ||
  /^(Await|Conditional|Logical|Sequence)Expression$/.test(parent.type);

export const isInTest = (parent: Node): boolean =>
  parent.type === "BinaryExpression" && parent.operator === "in";

/** Whether a node goes through a value's properties. `method` is the one of `Object` that it calls. */
export const readsProperties = (parent: Node, method: string): boolean =>
  /^(JSXSpreadAttribute|SpreadElement|ForOfStatement)$/.test(parent.type) ||
  /^(keys|hasOwn|values|entries)$/.test(method) ||
  isInTest(parent);

/** A method could reach an object's values through `this`. */
export const isPlainObject = (node: Node): boolean =>
  node.type === "ObjectExpression" &&
  !node.properties.some(
    (each) => each.type === "Property" && each.value.type === "FunctionExpression",
  );

/** The callback that an array's method hands each item to, if it gets nothing more of the array. */
export function visitorIn(
  call: CallExpression,
  method: string | null,
): ArrowFunctionExpression | undefined {
  const [callback] = call.arguments;
  if (callback?.type !== "ArrowFunctionExpression" || !VISITS_ITEMS.test(method ?? ""))
    return undefined;
  // A third parameter would be the array itself.
  const takesOnlyItems = callback.params.length < 3 && callback.params[0]?.type !== "RestElement";
  return takesOnlyItems ? callback : undefined;
}
