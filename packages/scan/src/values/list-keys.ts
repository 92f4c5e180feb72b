import type { Node } from "oxc-parser";
import type { Place } from "../syntax/source-file.js";
import { keyOf } from "../syntax/syntax.js";
import type { ValueFinder } from "./find-values.js";
import type { Value } from "./value.js";

/** The keys that some objects have between them. With `isOpen`, there may be more at run time. */
export interface Keys {
  /** For each key, the properties or exports that declare it. */
  declared: Map<string, Place[]>;
  isOpen: boolean;
}

/** Lists the keys of whatever some values may be, through spreads and a module's namespace. */
export function listKeys(finder: ValueFinder, objects: Value[]): Keys {
  const keys: Keys = { declared: new Map(), isOpen: false };
  const declare = (key: string | undefined, place: Place): void => {
    if (key === undefined) keys.isOpen = true;
    else keys.declared.set(key, [...(keys.declared.get(key) ?? []), place]);
  };
  const seen = new Set<Node>();
  const queue = [...objects];
  for (const value of queue) {
    if (!("node" in value) || seen.has(value.node)) continue;
    const { file, node } = value;
    seen.add(node);
    const origin = value.kind === "expression" ? finder.origins.of(file, node) : undefined;
    if (origin?.kind === "module") {
      const { named, stars } = origin.file.exports;
      for (const [name, { node }] of named) declare(name, { file: origin.file, node });
      keys.isOpen ||= stars.length > 0;
    } else if (value.kind === "expression" && node.type === "ObjectExpression") {
      for (const part of node.properties) {
        if (part.type === "SpreadElement") queue.push(...finder.of(file, part.argument));
        else declare(keyOf(part), { file, node: part });
      }
      keys.isOpen ||= finder.mayChange(value);
    } else keys.isOpen = true;
  }
  return keys;
}
