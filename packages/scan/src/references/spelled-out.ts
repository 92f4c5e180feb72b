// What the source is certain to hold, which is what an error may rest on. For all that a value
// may be, which is what dropping a weight or rewriting a tag must rest on, see `ValueFinder`.
import type { Node } from "oxc-parser";
import { branchesOf, isNothing } from "../syntax/jsx.js";
import type { Place, SourceFile } from "../syntax/source-file.js";
import { keyOf, parentOf, stringOf, unwrap } from "../syntax/syntax.js";
import type { SourceScan } from "./source-scan.js";

/** Ends an object that spreads itself. */
const MAX_SPREADS = 20;

/** What the source spells out. With `open`, there may be more at run time. */
export interface Known<Items> {
  items: Items;
  open: boolean;
}

/** The strings that an expression can be, through conditions and constants. */
export function stringsOf(scan: SourceScan, file: SourceFile, node?: Node | null): Known<string[]> {
  const known: Known<string[]> = { items: [], open: false };
  const queue = new Map<Node, SourceFile>(node ? branchesOf(node).map((each) => [each, file]) : []);
  for (const [branch, from] of queue) {
    const text = stringOf(branch);
    if (text !== undefined) known.items.push(text);
    else if (!isNothing(branch)) {
      const origin = scan.values.of(from, branch);
      if (origin?.kind !== "value" || queue.has(origin.node)) known.open = true;
      else for (const each of branchesOf(origin.node)) queue.set(each, origin.file);
    }
  }
  return known;
}

/** The entries of an object, through constants, spreads and a module's namespace. */
export function entriesOf(scan: SourceScan, place?: Place, depth = 0): Known<Map<string, Place>> {
  const known: Known<Map<string, Place>> = { items: new Map(), open: false };
  if (!place) return known;
  const origin = scan.values.of(place.file, place.node);
  if (origin?.kind === "module") {
    const { file } = origin;
    for (const [name, { node }] of file.exports.named) known.items.set(name, { file, node });
    known.open = file.exports.stars.length > 0;
  } else if (
    origin?.kind === "value" &&
    origin.node.type === "ObjectExpression" &&
    depth < MAX_SPREADS
  ) {
    const { file, node } = origin;
    for (const part of node.properties) {
      if (part.type === "SpreadElement") {
        const inner = entriesOf(scan, { file, node: part.argument }, depth + 1);
        for (const entry of inner.items) known.items.set(...entry);
        known.open ||= inner.open;
      } else if (keyOf(part) === undefined) known.open = true;
      else known.items.set(keyOf(part)!, { file, node: part.value });
    }
  } else known.open = true;
  return known;
}
/** The list whose `map` hands each item to this parameter. */
function mappedList(parameter: Node): Node | undefined {
  const callback = parentOf(parameter);
  if (!("params" in callback) || (callback.params as unknown[])[0] !== parameter) return undefined;
  const call = parentOf(callback);
  const callee = call.type === "CallExpression" ? unwrap(call.callee) : undefined;
  return callee?.type === "MemberExpression" && keyOf(callee) === "map" ? callee.object : undefined;
}

/** What the item of `list.map(…)`, or one of its properties, stands for. */
export function mappedItems(scan: SourceScan, { file, node: expression }: Place): Place[] {
  const node = unwrap(expression);
  const member = (owner: Node, key: string | undefined): Place[] =>
    key === undefined
      ? []
      : mappedItems(scan, { file, node: owner }).flatMap(
          (item) => entriesOf(scan, item).items.get(key) ?? [],
        );
  if (node.type === "MemberExpression") return member(node.object, keyOf(node));

  const pattern = node.type === "ObjectPattern" ? node : file.bindingOf(node)?.node;
  if (!pattern) return [];
  const parent = parentOf(pattern);
  if (parent.type === "Property") return member(parentOf(parent), keyOf(parent));
  const mapped = mappedList(pattern);
  const list = mapped && scan.values.of(file, mapped);
  if (list?.kind !== "value" || list.node.type !== "ArrayExpression") return [];
  return list.node.elements.flatMap((item) => (item ? { file: list.file, node: item } : []));
}
