import type { Node } from "oxc-parser";
import type { Place } from "../syntax/source-file.js";
import type { Key } from "./keys.js";

/** One thing that an expression may be. */
export type Value =
  | { kind: "constant"; value: unknown }
  /** The last key of the path is not there, which differs from `undefined` under a spread. */
  | { kind: "absent" }
  /** An expression that was followed no further: an icon, a call, a parameter. */
  | ({ kind: "expression" } & Place)
  /** Something inside a container that cannot be seen into. */
  | ({ kind: "hidden" } & Place);

/** One attribute or property. With no key, it is spread. */
export interface Entry {
  key?: Key;
  /** None for a JSX attribute without a value. */
  node: Node | null;
}

export const ABSENT: Value = { kind: "absent" };
export const constant = (value: unknown): Value => ({ kind: "constant", value });

/** Whether a value gives way to the level above it. */
export const isUnset = (value: Value): boolean =>
  value.kind === "absent" || (value.kind === "constant" && !value.value);

/** Reading a property that is not there gives `undefined`. */
export const asRead = (values: Value[]): Value[] =>
  values.map((value) => (value === ABSENT ? constant(undefined) : value));
