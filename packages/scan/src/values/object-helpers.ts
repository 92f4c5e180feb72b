import type { Node } from "oxc-parser";
import type { SourceFile } from "../syntax/source-file.js";
import { lastName, stringOf } from "../syntax/syntax.js";
import { objectMethod, type Key } from "./keys.js";

// What esbuild, TypeScript, Babel and oxc write for `...` in a package that is built for old browsers.
const SPREADS = /^(__spread(Values|Props)|__assign|_extends|_objectSpread\d?)(\$?\d+)?$/;
const TAKES_REST = /^(__objRest|__rest|_objectWithoutProperties(Loose)?)(\$?\d+)?$/;

/** A call that makes a new object out of the properties of others. */
export interface Copy {
  /** Later ones win. */
  sources: Node[];
  /** Whether it is sure to leave a key out. */
  omits(key: Key | undefined): boolean;
  /** Whether it may leave out keys that are not known. */
  omitsUnknown?: boolean;
}

export function copyMadeBy(file: SourceFile, call: Node): Copy | undefined {
  if (call.type !== "CallExpression") return undefined;
  const [first, second] = call.arguments;
  if (!first || call.arguments.some(({ type }) => type === "SpreadElement")) return undefined;
  const name = lastName(call.callee);
  if (TAKES_REST.test(name)) {
    const keys = second?.type === "ArrayExpression" ? second.elements.map(stringOf) : [undefined];
    const omits = (key: Key | undefined): boolean => typeof key === "string" && keys.includes(key);
    return { sources: [first], omits, omitsUnknown: keys.includes(undefined) };
  }
  if (!SPREADS.test(name) && objectMethod(file, call) !== "assign") return undefined;
  // These write into their first argument, so that has to be new.
  const isNew = first.type === "ObjectExpression" || copyMadeBy(file, first);
  return isNew ? { sources: call.arguments, omits: () => false } : undefined;
}
