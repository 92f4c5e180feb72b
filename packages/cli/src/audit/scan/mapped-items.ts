import { keyOf, parentOf, unwrap, type Place, type SourceScan } from "@iconlayer/scan";
import { entriesOf } from "./static-values.js";

/**
 * What an expression stands for in the callback of `list.map(…)`, if it is the item or one of its
 * properties and the list is spelled out.
 */
export function mappedItems(scan: SourceScan, { file, node: expression }: Place): Place[] {
  const node = unwrap(expression);
  const member = (owner: Place["node"], key: string | undefined): Place[] =>
    key === undefined
      ? []
      : mappedItems(scan, { file, node: owner }).flatMap(
          (item) => entriesOf(scan, item).items.get(key) ?? [],
        );
  if (node.type === "MemberExpression") return member(node.object, keyOf(node));

  const pattern = node.type === "ObjectPattern" ? node : file.bindingOf(node)?.node;
  const parent = pattern && parentOf(pattern);
  if (parent?.type === "Property") return member(parentOf(parent), keyOf(parent));
  if (!parent || !("params" in parent) || (parent.params as unknown[])[0] !== pattern) return [];
  const call = parentOf(parent);
  const callee = call.type === "CallExpression" && unwrap(call.callee);
  if (!callee || callee.type !== "MemberExpression" || keyOf(callee) !== "map") return [];
  const list = scan.values.of(file, callee.object);
  if (list?.kind !== "value" || list.node.type !== "ArrayExpression") return [];
  return list.node.elements.flatMap((item) => (item ? { file: list.file, node: item } : []));
}
