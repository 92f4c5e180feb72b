import type { ArrowFunctionExpression, Function as PlainFunction, Node } from "oxc-parser";
import type { Place } from "../syntax/source-file.js";
import { forEachChild, nameOf, parentOf, unwrap } from "../syntax/syntax.js";

export type FunctionNode = PlainFunction | ArrowFunctionExpression;

export const isFunction = (node: Node): node is FunctionNode =>
  node.type === "ArrowFunctionExpression" ||
  node.type === "FunctionDeclaration" ||
  node.type === "FunctionExpression";

/** The parameters that arguments go to. TypeScript's `this` only declares a type. */
export const parametersOf = ({ params }: FunctionNode): Node[] =>
  params[0] && nameOf(params[0]) === "this" ? params.slice(1) : params;

/** Whether an object has a function that reaches it through `this`, as far as its own file shows. */
export function reachesItself({ file, node }: Place): boolean {
  if (node.type !== "ObjectExpression" || !file.mentions("this")) return false;
  return node.properties.some((part) => {
    const value = part.type === "Property" ? unwrap(part.value) : part;
    const name = file.bindingOf(value)?.node;
    const declared = name ? parentOf(name) : value;
    const method = declared.type === "VariableDeclarator" ? declared.init : declared;
    const hasOwnThis = !!method && method.type.startsWith("Function");
    return hasOwnThis && /\bthis\b/.test(file.text.slice(method.start, method.end));
  });
}

/** The nearest function around a node. */
export function functionAround(node: Node): FunctionNode | undefined {
  for (let outer = parentOf(node); outer; outer = parentOf(outer)) {
    if (isFunction(outer)) return outer;
  }
}

export function outermostFunctionAround(node: Node): FunctionNode | undefined {
  const around = functionAround(node);
  return around && (outermostFunctionAround(around) ?? around);
}

/** The nodes from which all uses of a function are found: its name, and itself if it is a value. */
export function startsOf(node: FunctionNode): Node[] {
  const isValue =
    node.type !== "FunctionDeclaration" || parentOf(node).type === "ExportDefaultDeclaration";
  return [...(node.id ? [node.id] : []), ...(isValue ? [node] : [])];
}

/** Whether a function may take what it is given from `arguments`. */
export const readsArguments = ({ file, node }: Place): boolean =>
  file.mentions("arguments") && /\barguments\b/.test(file.text.slice(node.start, node.end));

const ENDS_FUNCTION = /^(Return|Throw)Statement$/;

/** The expressions that a function returns. `null` stands for a way out that returns nothing. */
export function returnsOf({ body }: FunctionNode): (Node | null)[] {
  if (body?.type !== "BlockStatement") return [body];
  const found: (Node | null)[] = [];
  const visit = (node: Node): void => {
    if (node.type === "ReturnStatement") found.push(node.argument);
    else if (/(Statement|Case|Clause)$/.test(node.type)) forEachChild(node, visit);
  };
  visit(body);
  return ENDS_FUNCTION.test(body.body.at(-1)?.type ?? "") ? found : [...found, null];
}
