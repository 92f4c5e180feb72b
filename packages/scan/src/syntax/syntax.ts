import { visitorKeys, type Node } from "oxc-parser";

/** Every node of a `SourceFile`'s program knows its parent, but for the program itself. */
export const parentOf = (node: Node): Node => node.parent as Node;

export function forEachChild(node: Node, visit: (child: Node) => void): void {
  const fields: Record<string, Node | (Node | null)[] | null> = Object(node);
  for (const key of visitorKeys[node.type] ?? []) {
    const value = fields[key];
    if (Array.isArray(value)) {
      for (const child of value) if (child) visit(child);
    } else if (value) visit(value);
  }
}

/** Visits a node and everything under it, parents first. */
export function walk(node: Node, visit: (node: Node) => void): void {
  visit(node);
  forEachChild(node, (child) => walk(child, visit));
}

const WRAPPERS = new Set([
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSNonNullExpression",
  "TSTypeAssertion",
  "TSInstantiationExpression",
  "ChainExpression",
  "JSXExpressionContainer",
]);

/** Whether a node only passes on the value of its `expression`. */
export const isWrapper = (node: Node): boolean => WRAPPERS.has(node.type);

/** The expression inside type assertions, optional chains and JSX braces. */
export function unwrap(node: Node): Node {
  while (isWrapper(node)) node = (node as { expression: Node }).expression;
  return node;
}

/** The text of a string literal or of a template with no expressions. */
export function stringOf(node: Node | null | undefined): string | undefined {
  const inner = node && unwrap(node);
  if (inner?.type === "Literal") return typeof inner.value === "string" ? inner.value : undefined;
  return inner?.type === "TemplateLiteral" && inner.expressions.length === 0
    ? (inner.quasis[0]!.value.cooked ?? undefined)
    : undefined;
}

/** The key of a member access, a property or a JSX attribute. Undefined if it is computed. */
export function keyOf(node: Node): string | undefined {
  if (node.type === "JSXMemberExpression") return node.property.name;
  if (node.type === "JSXAttribute") {
    const { name } = node;
    return name.type === "JSXIdentifier" ? name.name : `${name.namespace.name}:${name.name.name}`;
  }
  if (node.type !== "MemberExpression" && node.type !== "Property") return undefined;
  const key = node.type === "Property" ? node.key : node.property;
  if (key.type === "Identifier" && !node.computed) return key.name;
  return key.type === "Literal" ? String(key.value) : stringOf(key);
}

/** The name in an import or export specifier, which may be written as a string. */
export const nameOf = (node: Node): string =>
  node.type === "Literal" ? String(node.value) : (node as { name: string }).name;

/** The last name in a callee or a tag: `memo` for `React.memo`. */
export const lastName = (node: Node): string => keyOf(unwrap(node)) ?? nameOf(unwrap(node)) ?? "";

/** The top-level statement that holds a node. */
export function unitOf(node: Node): Node {
  while (parentOf(node).type !== "Program") node = parentOf(node);
  return node;
}
