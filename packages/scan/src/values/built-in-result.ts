import type { CallExpression, NewExpression, Node } from "oxc-parser";
import type { SourceFile } from "../syntax/source-file.js";
import { keyOf, nameOf, parentOf, unwrap } from "../syntax/syntax.js";
import type { ValueFinder } from "./find-values.js";
import { isFunction, returnsOf } from "./functions.js";
import { ANY_INDEX, ANY_KEY, mayMatch, objectMethod, type Path } from "./keys.js";
import { copyMadeBy, type Copy } from "./object-helpers.js";
import { entriesGivenBy } from "./react-calls.js";
import { ABSENT, asRead, hidden, type Value } from "./value.js";

const VISITS_ITEMS = /^(map|flatMap|forEach|filter|find(Last)?(Index)?|some|every)$/;
const RETURNS_ITEM = /^(find|findLast|at|pop|shift)$/;
const RETURNS_SAME_ITEMS = /^(filter|slice|sort|toSorted|reverse|toReversed)$/;

/** A `Map` is read as the list of pairs that it is made from, so this leads to its values. */
const MAP_VALUES: Path = [ANY_INDEX, 1];

/** The list whose items an array method hands to this callback. */
export function listVisitedBy(callback: Node): Node | undefined {
  const call = parentOf(callback);
  if (call.type !== "CallExpression" || call.arguments[0] !== callback) return undefined;
  const callee = unwrap(call.callee);
  const visits = callee.type === "MemberExpression" && VISITS_ITEMS.test(keyOf(callee) ?? "");
  return visits ? callee.object : undefined;
}

/** Whether a container may have been made by this kind of expression. */
const mayBe = (finder: ValueFinder, file: SourceFile, node: Node, type: RegExp): boolean =>
  finder.of(file, node).some((value) => value.kind === "expression" && type.test(value.node.type));

/** What the items of a list hold at a path. */
export function itemsOf(finder: ValueFinder, file: SourceFile, list: Node, path: Path): Value[] {
  const items = finder.of(file, list, [ANY_INDEX, ...path]);
  // An object's own method of an array method's name could do anything, and a Map's `forEach` differs.
  const isOdd = mayBe(finder, file, list, /^(Object|New)Expression$/);
  const isLooped = parentOf(list).type === "ForOfStatement";
  return isOdd && !isLooped ? [...items, hidden({ file, node: list })] : items;
}

/** What a call of JavaScript's own functions for lists, objects and maps gives. */
export function builtInResult(
  finder: ValueFinder,
  file: SourceFile,
  call: CallExpression | NewExpression,
  path: Path,
): Value[] | undefined {
  const [first] = call.arguments;
  const copy = path.length > 0 ? copyMadeBy(finder.origins, file, call) : undefined;
  if (copy)
    return finder.inContainer({ file, node: call }, path, () => inCopy(finder, file, copy, path));
  if (call.type === "CallExpression") {
    if (first && objectMethod(file, call) === "freeze") return finder.of(file, first, path);
    const item = itemResult(finder, file, call, path);
    if (item) return path.length > 0 ? item : asRead(item);
  }
  const made = containerResult(finder, file, call, path);
  return made && finder.inContainer({ file, node: call }, path, () => made);
}

function inCopy(finder: ValueFinder, file: SourceFile, copy: Copy, path: Path): Value[] {
  if (copy.omits(path[0])) return [ABSENT];
  const values = finder.inEntries(file, copy.sources.flatMap(entriesGivenBy), path);
  return copy.omitsUnknown ? [...values, ABSENT] : values;
}

function itemResult(
  finder: ValueFinder,
  file: SourceFile,
  call: CallExpression,
  path: Path,
): Value[] | undefined {
  const callee = unwrap(call.callee);
  if (callee.type !== "MemberExpression") return undefined;
  const name = keyOf(callee) ?? "";
  if (RETURNS_ITEM.test(name)) return [...itemsOf(finder, file, callee.object, path), ABSENT];
  if (name !== "get" || mayBe(finder, file, callee.object, /^ObjectExpression$/)) return undefined;
  return [...finder.of(file, callee.object, [...MAP_VALUES, ...path]), ABSENT];
}

function containerResult(
  finder: ValueFinder,
  file: SourceFile,
  call: CallExpression | NewExpression,
  path: Path,
): Value[] | undefined {
  const [wanted, ...rest] = path;
  if (wanted === undefined) return undefined;
  const [first] = call.arguments;
  if (call.type === "NewExpression") {
    const isCollection = /^(Map|Set)$/.test(nameOf(call.callee)) && !file.bindingOf(call.callee);
    if (!isCollection || wanted !== ANY_INDEX) return undefined;
    return first ? finder.of(file, first, path) : [ABSENT];
  }
  const method = objectMethod(file, call);
  if (first && method) return objectResult(finder, file, method, first, path);
  const items = mayMatch(ANY_INDEX, wanted) ? listResult(finder, file, call, rest) : undefined;
  return items && [...items, ABSENT];
}

function objectResult(
  finder: ValueFinder,
  file: SourceFile,
  method: string,
  given: Node,
  [, ...rest]: Path,
): Value[] | undefined {
  if (method === "values") return finder.of(file, given, [ANY_KEY, ...rest]);
  if (method === "fromEntries")
    return [...finder.of(file, given, [...MAP_VALUES, ...rest]), ABSENT];
  const isValue = method === "entries" && String(rest[0]) === "1";
  return isValue ? finder.of(file, given, [ANY_KEY, ...rest.slice(1)]) : undefined;
}

/** What the items of the list that an array method returns hold at a path. */
function listResult(
  finder: ValueFinder,
  file: SourceFile,
  call: CallExpression,
  path: Path,
): Value[] | undefined {
  const callee = unwrap(call.callee);
  if (callee.type !== "MemberExpression") return undefined;
  const name = keyOf(callee) ?? "";
  if (RETURNS_SAME_ITEMS.test(name)) return itemsOf(finder, file, callee.object, path);

  // These two flatten: what they are given may be an item, or a list of items.
  const flattened = (node: Node): Value[] => {
    const isList = finder
      .of(file, node)
      .every((value) => value.kind === "expression" && value.node.type === "ArrayExpression");
    const items = finder.of(file, node, [ANY_INDEX, ...path]);
    return isList ? items : [...items, ...finder.of(file, node, path)];
  };
  if (name === "concat") {
    return [...itemsOf(finder, file, callee.object, path), ...call.arguments.flatMap(flattened)];
  }
  const [callback] = call.arguments;
  if (!/^(map|flatMap)$/.test(name) || !callback || !isFunction(callback)) return undefined;
  if (callback.async || mayBe(finder, file, callee.object, /^ObjectExpression$/)) return undefined;
  return returnsOf(callback).flatMap((node) => {
    if (!node) return [ABSENT];
    return name === "map" ? finder.of(file, node, path) : flattened(node);
  });
}
