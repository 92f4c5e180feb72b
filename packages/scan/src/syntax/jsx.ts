import type { JSXAttribute, JSXElement, JSXFragment, Node } from "oxc-parser";
import { keyOf, parentOf, unwrap } from "./syntax.js";

export type Element = JSXElement;
export type Attribute = JSXAttribute;

export interface Props {
  /** Of a repeated attribute, the last. */
  byName: Map<string, Attribute>;
  spread: boolean;
}

export function propsOf({ openingElement }: Element): Props {
  const props: Props = { byName: new Map(), spread: false };
  for (const attribute of openingElement.attributes) {
    if (attribute.type === "JSXAttribute") props.byName.set(keyOf(attribute)!, attribute);
    else props.spread = true;
  }
  return props;
}

/** The children that React receives: neither comments, nor the white space between lines. */
export function childrenOf({ children }: Element | JSXFragment): Node[] {
  return children
    .map(unwrap)
    .filter((child) => child.type !== "JSXEmptyExpression")
    .filter(
      (child) => child.type !== "JSXText" || !/^[ \t]*[\r\n][ \t\r\n]*$/.test(child.raw ?? ""),
    );
}

/** The element that a node is the opening tag's name of. */
export function elementNamedBy(node: Node): Element | undefined {
  const parent = parentOf(node);
  return parent.type === "JSXOpeningElement" ? (parentOf(parent) as Element) : undefined;
}

/** Such as `button`. Undefined for a component. */
export function hostTag({ openingElement: { name } }: Element): string | undefined {
  return name.type === "JSXIdentifier" && /^[a-z]/.test(name.name) ? name.name : undefined;
}

/** The outermost node with the same value: the node in its type assertions and JSX braces. */
export function wrapped(node: Node): Node {
  const parent = parentOf(node);
  return unwrap(parent) === unwrap(node) ? wrapped(parent) : node;
}

/** The expressions that a value may come from, through `?:`, `??`, `||` and `&&`. */
export function branchesOf(expression: Node): Node[] {
  const node = unwrap(expression);
  if (node.type === "ConditionalExpression") {
    return [...branchesOf(node.consequent), ...branchesOf(node.alternate)];
  }
  if (node.type !== "LogicalExpression") return [node];
  return [...(node.operator === "&&" ? [] : branchesOf(node.left)), ...branchesOf(node.right)];
}

export const isNothing = (node: Node): boolean =>
  (node.type === "Identifier" && node.name === "undefined") ||
  (node.type === "UnaryExpression" && node.operator === "void") ||
  (node.type === "Literal" && node.raw === "null");

export const isWithin = (outer: Node, node: Node | undefined): node is Node =>
  !!node && node.start >= outer.start && node.end <= outer.end;
