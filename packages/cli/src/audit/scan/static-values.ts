import {
  branchesOf,
  isNothing,
  keyOf,
  stringOf,
  type Node,
  type Place,
  type SourceFile,
  type SourceScan,
} from "@iconlayer/scan";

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
  } else if (origin?.kind === "value" && origin.node.type === "ObjectExpression" && depth < 20) {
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
