import type { Node } from "oxc-parser";
import { isDependency } from "../files/paths.js";
import type { SourceFile } from "../syntax/source-file.js";
import { lastName, stringOf } from "../syntax/syntax.js";
import { isFunction } from "./functions.js";
import { objectMethod, type Key } from "./keys.js";
import type { Origins } from "./origins.js";

// What esbuild, TypeScript, Babel and oxc write for `...` in a package that is built for old browsers.
const SPREADS = /^(__spread(Values|Props)|__assign|_extends|_objectSpread\d?)(\$?\d+)?$/;
const TAKES_REST = /^(__objRest|__rest|_objectWithoutProperties(Loose)?)(\$?\d+)?$/;

/** A minifier renames a compiler's helpers, but leaves the idiom of each in its code, read without spaces. */
const IDIOMS = Object.entries({
  __name: /^\((.),(.)\)=>Object\.defineProperty\(\1,"name",\{value:\2,/,
  __export: /^\((.),(.)\)=>\{for\(var(.)in\2\).{1,3}\(\1,\3,\{get:\2\[\3\],/,
  __spreadValues: /^\(.,.\)=>\{for\(var.in(.)\|\|\(\1=\{\}\)\).{1,3}\.call\(/,
  __spreadProps: /^\((.),(.)\)=>Object\.defineProperties\(\1,.{1,3}\(\2\)\)$/,
  _objectSpread2: /^function.{1,3}\(.\)\{for\(var.=1;.{0,90}%2\?.*Object\.defineProperties/,
  __objRest: /^\(.,.\)=>\{var.=\{\};for.{0,30}\.indexOf\((.)\)<0&&\(.\[\1\]=.\[\1\]\)/,
  _objectWithoutProperties:
    /^function.{1,3}\(.,.\)\{if\(.==null\)return\{\};.*\.indexOf\(.*propertyIsEnumerable/,
});

/** Each of those helpers is shorter than this. */
const LONGEST_HELPER = 600;

/** The name that a called function had before its package was minified. */
export function helperName(origins: Origins, file: SourceFile, callee: Node): string {
  const helper = isDependency(file.path) ? origins.of(file, callee) : undefined;
  const name = lastName(callee);
  if (helper?.kind !== "value" || !isFunction(helper.node)) return name;
  const { start, end, body } = helper.node;
  if (end - start > LONGEST_HELPER) return name;
  let code = helper.file.text.slice(start, end);
  // esbuild keeps the methods of `Object` in variables.
  const called = body?.type === "CallExpression" && origins.of(helper.file, body.callee);
  if (called && called.kind === "value") {
    const spelled = called.file.text.slice(called.node.start, called.node.end);
    code = code.replace(/=>\s*[\w$]+/, () => `=>${spelled}`);
  }
  return IDIOMS.find(([, idiom]) => idiom.test(code.replace(/\s/g, "")))?.[0] ?? name;
}

/** A call that makes a new object out of the properties of others. */
export interface Copy {
  /** Later ones win. */
  sources: Node[];
  /** Whether it is sure to leave a key out. */
  omits(key: Key | undefined): boolean;
  /** Whether it may leave out keys that are not known. */
  omitsUnknown?: boolean;
}

export function copyMadeBy(origins: Origins, file: SourceFile, call: Node): Copy | undefined {
  if (call.type !== "CallExpression") return undefined;
  const [first, second] = call.arguments;
  if (!first || call.arguments.some(({ type }) => type === "SpreadElement")) return undefined;
  const name = helperName(origins, file, call.callee);
  if (TAKES_REST.test(name)) {
    // Babel and oxc keep the list in a variable.
    const origin = second && origins.of(file, second);
    const list = origin?.kind === "value" ? origin.node : undefined;
    const keys = list?.type === "ArrayExpression" ? list.elements.map(stringOf) : [undefined];
    const omits = (key: Key | undefined): boolean => typeof key === "string" && keys.includes(key);
    return { sources: [first], omits, omitsUnknown: keys.includes(undefined) };
  }
  if (!SPREADS.test(name) && objectMethod(file, call) !== "assign") return undefined;
  // These write into their first argument, so that has to be new.
  const isNew = first.type === "ObjectExpression" || copyMadeBy(origins, file, first);
  return isNew ? { sources: call.arguments, omits: () => false } : undefined;
}
