import type { Node } from "oxc-parser";
import { parentOf } from "./syntax.js";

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
