import type { CallExpression, Node } from "oxc-parser";
import { isWritten } from "../syntax/is-written.js";
import type { Place } from "../syntax/source-file.js";
import { isWrapper, keyOf, nameOf, parentOf, unwrap } from "../syntax/syntax.js";
import type { Use } from "./find-uses.js";
import { ANY_INDEX, ANY_KEY, type Path } from "./keys.js";

/** Values that are put into a container, each at its path there. */
export interface Write {
  container: Node;
  entries: { at: Path; node: Node }[];
  /** Whether the items that a list had may now be at other indexes, or gone. */
  movesItems?: boolean;
}

/** For each method that adds to a list, a `Set` or a `Map`: its first added argument, and where it goes. */
const ADDING_METHODS = new Map<string | undefined, { from: number; at: Path }>([
  ["push", { from: 0, at: [ANY_INDEX] }],
  ["unshift", { from: 0, at: [ANY_INDEX] }],
  ["add", { from: 0, at: [ANY_INDEX] }],
  ["fill", { from: 0, at: [ANY_INDEX] }],
  ["splice", { from: 2, at: [ANY_INDEX] }],
  ["set", { from: 1, at: [ANY_INDEX, 1] }],
]);

/** What an assignment or a call puts into a container, if anything. */
export function writeOf(node: Node): Write | undefined {
  if (node.type === "CallExpression") return writeOfCall(node);
  if (node.type !== "AssignmentExpression") return undefined;
  const target = unwrap(node.left);
  if (target.type !== "MemberExpression") return undefined;
  return {
    container: target.object,
    entries: [{ at: [keyOf(target) ?? ANY_KEY], node: node.right }],
    movesItems: keyOf(target) === "length",
  };
}

function writeOfCall(call: CallExpression): Write | undefined {
  const callee = unwrap(call.callee);
  if (callee.type !== "MemberExpression") return undefined;
  const [target, ...sources] = call.arguments;
  if (target && keyOf(callee) === "assign" && nameOf(callee.object) === "Object") {
    return { container: target, entries: sources.map((node) => ({ at: [], node })) };
  }
  const method = ADDING_METHODS.get(keyOf(callee));
  if (!method) return undefined;
  const entries = call.arguments
    .slice(method.from)
    .map((node) =>
      node.type === "SpreadElement" ? { at: [], node: node.argument } : { at: method.at, node },
    );
  return {
    container: callee.object,
    entries,
    movesItems: /^(splice|unshift)$/.test(keyOf(callee)!),
  };
}

/** The assignment or call by which a use of a container changes it, or else the written member. */
export function writeThrough({ file, node, path }: Use): Place[] {
  if (!node || path.length > 0) return [];
  const parent = parentOf(node);
  let outer = parentOf(parent);
  while (outer && isWrapper(outer)) outer = parentOf(outer);
  const write = [parent, outer].find((each) => each && writeOf(each)?.container === node);
  if (write) return [{ file, node: write }];
  return parent.type === "MemberExpression" && isWritten(parent) ? [{ file, node: parent }] : [];
}
