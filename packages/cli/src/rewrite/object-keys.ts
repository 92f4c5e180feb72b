import { isUnset, keyOf, type Value as Found } from "@iconlayer/scan";

export interface ObjectKeys {
  /** Those that it has whichever value it takes. */
  always: string[];
  possible: string[];
}

/** The keys of a value that is made by object literals, or undefined if they cannot all be seen. */
export function objectKeys(found: readonly Found[]): ObjectKeys | undefined {
  const each: string[][] = [];
  for (const value of found) {
    const node = value.kind === "expression" ? value.node : undefined;
    if (!isUnset(value) && node?.type !== "ObjectExpression") return undefined;
    const keys = node?.type === "ObjectExpression" ? node.properties.map(keyOf) : [];
    if (!keys.every((key) => key !== undefined)) return undefined;
    each.push(keys);
  }
  const possible = [...new Set(each.flat())];
  return { possible, always: possible.filter((key) => each.every((keys) => keys.includes(key))) };
}
