import type { JSXOpeningElement, Node, ObjectExpression } from "oxc-parser";
import type { Library } from "../libraries/index.js";
import type { Place } from "../syntax/source-file.js";
import { keyOf } from "../syntax/syntax.js";
import { ANY_KEY, type Key } from "./keys.js";

/** One thing that an expression may be. */
export type Value =
  | { kind: "constant"; value: unknown }
  /** The last key of the path is not there, which differs from `undefined` under a spread. */
  | { kind: "absent" }
  /** An expression that was followed no further: an icon, a call, a parameter. */
  | ({ kind: "expression" } & Place)
  /** Something inside a container that cannot be seen into. Its type may name an icon library. */
  | ({ kind: "hidden"; typedAs?: Library } & Place);

/** One attribute or property. With no key, it is spread. */
export interface Entry {
  key?: Key;
  /** None for a JSX attribute without a value. */
  node: Node | null;
}

/** The props or options that are written at one place. */
export interface Given extends Place {
  props: Entry[];
}

export const ABSENT: Value = { kind: "absent" };
export const constant = (value: unknown): Value => ({ kind: "constant", value });

/** Whether a value gives way to the level above it. */
export const isUnset = (value: Value): boolean =>
  value.kind === "absent" || (value.kind === "constant" && !value.value);

/** Reading a property that is not there gives `undefined`. */
export const asRead = (values: Value[]): Value[] =>
  values.map((value) => (value === ABSENT ? constant(undefined) : value));

export const hidden = ({ file, node }: Place): Value => ({ kind: "hidden", file, node });

/** The attributes of a JSX element, or the properties of an object literal. */
export function entriesIn(node: JSXOpeningElement | ObjectExpression): Entry[] {
  const parts = node.type === "ObjectExpression" ? node.properties : node.attributes;
  return parts.map((part) => {
    if ("argument" in part) return { node: part.argument };
    const key = keyOf(part) ?? ANY_KEY;
    // The property itself stands for what a getter or a prototype gives, which no search follows.
    if (key === "__proto__") return { key: ANY_KEY, node: part };
    return { key, node: "kind" in part && part.kind !== "init" ? part : part.value };
  });
}

/** Without repeats, which would multiply where many ways lead to one value. */
export function distinct(values: Value[]): Value[] {
  if (values.length < 2) return values;
  const seen = new Set<unknown>();
  const hiddenNodes = new Set<unknown>();
  return values.filter((value) => {
    if (value.kind === "hidden" && value.typedAs) return true;
    const known = value.kind === "hidden" ? hiddenNodes : seen;
    const placed = "node" in value ? value.node : value;
    const identity = value.kind === "constant" ? value.value : placed;
    return !known.has(identity) && known.add(identity);
  });
}
