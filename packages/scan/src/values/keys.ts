import type { Node } from "oxc-parser";
import type { SourceFile } from "../syntax/source-file.js";
import { keyOf } from "../syntax/syntax.js";

/** A step into a container: a property's name, an array's index, or one of the two below. */
export type Key = string | number | typeof ANY_KEY;

export const ANY_KEY = null;
export const ANY_INDEX = -1;

/** The steps from a container to a value inside it. Empty for the value itself. */
export type Path = readonly Key[];

/** Deeper than any icon is kept in practice. It ends the search in recursive data. */
export const MAX_DEPTH = 8;

export function mayMatch(a: Key, b: Key): boolean {
  if (a === ANY_KEY || b === ANY_KEY) return true;
  if (a === ANY_INDEX || b === ANY_INDEX) return !Number.isNaN(Number(a) + Number(b));
  return String(a) === String(b);
}

/** Array methods that hand each item to their callback. */
export const VISITS_ITEMS = /^(map|flatMap|forEach|filter|find|findIndex|some|every)$/;

/** Array methods that return some of the same items. */
export const KEEPS_ITEMS = /^(filter|slice)$/;

/** `keys` for a call of `Object.keys`, and so on. */
export function objectMethod(file: SourceFile, call: Node): string | undefined {
  if (call.type !== "CallExpression" || call.callee.type !== "MemberExpression") return undefined;
  const { object } = call.callee;
  return object.type === "Identifier" && object.name === "Object" && !file.bindingOf(object)
    ? keyOf(call.callee)
    : undefined;
}
