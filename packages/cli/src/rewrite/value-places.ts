import { keyOf, parentOf, wrapped, type Node, type Place, type Tracer } from "@iconlayer/scan";

/** Nodes that only lead from a value to the prop, or the argument, that it is written in. */
const HOLDS_VALUE = /^(JSX(Attribute|Spread|Expr)|Property|Object|Conditional|Logical|TS)/;

/** The element or call that a value is written in the props or the arguments of. */
export function receiverOf(node: Node): Node {
  const parent = parentOf(node);
  return HOLDS_VALUE.test(parent.type) ? receiverOf(parent) : parent;
}

/** The name of the prop or property that a value is written as, or destructured from. */
export function keyAround(node: Node): string | undefined {
  const parent = parentOf(wrapped(node));
  const passesOn = /^((Conditional|Logical)Expression|AssignmentPattern)$/.test(parent.type);
  return passesOn ? keyAround(parent) : keyOf(parent);
}

/** `icon` for `item.icon`, and for `Glyph` in `({ icon: Glyph })`. */
export function keyRead({ origins }: Tracer, { file, node }: Place): string | undefined {
  const origin = origins.of(file, node);
  return origin?.kind === "value" ? (keyOf(origin.node) ?? keyAround(origin.node)) : undefined;
}
