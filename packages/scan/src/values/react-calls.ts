import type { Node } from "oxc-parser";
import { childrenOf } from "../syntax/jsx.js";
import type { Place, SourceFile } from "../syntax/source-file.js";
import { keyOf, parentOf } from "../syntax/syntax.js";
import { isFunction, type FunctionNode } from "./functions.js";
import type { Origin, Origins } from "./origins.js";
import { givenStaticsBy, partBehind } from "./statics.js";
import { entriesIn, type Entry, type Given } from "./value.js";

const REACT = /^p?react(\/(compat|hooks))?$|\/jsx-(dev-)?runtime$/;
export const MAKES_ELEMENT: RegExp = /^(createElement|jsxs?|jsxDEV)$/;

/** React's functions whose result stands for their first argument. */
export const WRAPS_FUNCTION: RegExp = /^(memo|forwardRef|useCallback)$/;

/** The name of the React function that a node calls. */
export function reactCall(origins: Origins, file: SourceFile, node: Node): string | undefined {
  const origin = node.type === "CallExpression" ? origins.of(file, node.callee) : undefined;
  return origin?.kind === "package" && REACT.test(origin.specifier) ? origin.name : undefined;
}

/** What an origin comes down to, inside any `memo`, `forwardRef`, `useCallback` and added statics. */
export function componentOf(origins: Origins, outer: Origin | undefined): Origin | undefined {
  const seen = new Set<Node>();
  let origin = outer;
  while (origin?.kind === "value" && origin.node.type === "CallExpression") {
    const { file, node } = origin;
    const isWrapped = WRAPS_FUNCTION.test(reactCall(origins, file, node) ?? "");
    const inner = isWrapped ? node.arguments[0] : givenStaticsBy(origins, origin);
    if (!inner || seen.has(node)) break;
    seen.add(node);
    origin = origins.of(file, inner);
  }
  return origin;
}

/** The team's function that a tag or a callee names. */
export function functionOf(
  origins: Origins,
  name: Place,
): (Place & { node: FunctionNode }) | undefined {
  const origin = componentOf(
    origins,
    partBehind(origins, name) ?? origins.of(name.file, name.node),
  );
  if (origin?.kind !== "value") return undefined;
  const { file, node } = origin;
  return isFunction(node) ? { file, node } : undefined;
}

/** An element, written as JSX or as a call. Its node is the opening tag, or the call. */
export interface Made extends Given {
  tag: Node;
}

/** The element that a JSX opening tag or a call of `createElement` makes. */
export function elementMadeBy(origins: Origins, file: SourceFile, node: Node): Made | undefined {
  if (node.type === "JSXOpeningElement") {
    const element = parentOf(node);
    const [only, other] = element.type === "JSXElement" ? childrenOf(element) : [];
    // The element itself stands for a list of children, which no search follows.
    const children = only ? [{ key: "children", node: other ? element : only }] : [];
    return { file, node, tag: node.name, props: [...entriesIn(node), ...children] };
  }
  if (node.type !== "CallExpression") return undefined;
  if (!MAKES_ELEMENT.test(reactCall(origins, file, node) ?? "")) return undefined;
  const [tag, props, child] = node.arguments;
  const children = child ? [{ key: "children", node }] : [];
  return tag && { file, node, tag, props: [...entriesGivenBy(props), ...children] };
}

/** The props or options that one argument of a call stands for. */
export function entriesGivenBy(argument: Node | undefined): Entry[] {
  if (!argument) return [];
  return argument.type === "ObjectExpression" ? entriesIn(argument) : [{ node: argument }];
}

/** The element that an expression gives a prop, or all its props, and the steps to it in the props. */
export function elementGiven(
  origins: Origins,
  { file, node }: Place,
): { element: Made; at: string[] } | undefined {
  let holder = parentOf(node);
  if (holder.type === "JSXExpressionContainer") holder = parentOf(holder);
  const at = holder.type === "JSXAttribute" ? [keyOf(holder)!] : [];
  const isAttribute = /^JSX\w*Attribute$/.test(holder.type);
  if (!isAttribute && (holder.type !== "CallExpression" || holder.arguments[1] !== node)) return;
  const element = elementMadeBy(origins, file, isAttribute ? parentOf(holder) : holder);
  return element && { element, at };
}
