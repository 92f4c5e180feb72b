import type { Node } from "oxc-parser";
import { isDependency } from "../files/paths.js";
import type { Place } from "../syntax/source-file.js";
import { keyOf, parentOf, stringOf } from "../syntax/syntax.js";
import { findUses, type Use } from "./find-uses.js";
import { isFunction, startsOf } from "./functions.js";
import { objectMethod } from "./keys.js";
import { helperName } from "./object-helpers.js";
import type { Origin, Origins } from "./origins.js";
import { entriesIn } from "./value.js";
import { writeOf, writeThrough } from "./writes.js";

/** The members through which a function or a component is called, or gets props, out of sight. */
const ACTED_ON = /^(call|apply|bind|defaultProps|render|type|prototype|valueOf)$/;

/** Whether a key is a component's own business, like `displayName` or the `Item` of `Menu.Item`. */
const isStatic = (key: unknown): boolean => typeof key === "string" && !ACTED_ON.test(key);

/** Whether a key may name a part of a compound component. */
export const isPart = (key: unknown): boolean => typeof key === "string" && /^[A-Z]/.test(key);

const hasOnlyStatics = (node: Node): boolean =>
  node.type === "ObjectExpression" && node.properties.every((part) => isStatic(keyOf(part)));

/** What a call gives back as it is, but for some statics: `Menu`, of `Object.assign(Menu, { Item })`. */
export function givenStaticsBy(origins: Origins, { file, node: call }: Place): Node | undefined {
  if (call.type !== "CallExpression") return undefined;
  const [target, ...rest] = call.arguments;
  const method = objectMethod(file, call);
  if (method === "assign") return rest.every(hasOnlyStatics) ? target : undefined;
  // Bundlers keep a function's name, and fill or mark the object that stands for a module, in these ways.
  const helper = helperName(origins, file, call.callee);
  if (helper === "__name" || (helper === "__export" && target?.type === "Identifier"))
    return target;
  const key = method === "defineProperty" ? rest[0] : undefined;
  return key && (stringOf(key) === "name" || keyOf(key) === "toStringTag") ? target : undefined;
}

/** What one use of a component, or the call that made it, sets a static to. */
function valuesGiven({ file, node }: Place, key: string): Place[] {
  return (writeOf(node)?.entries ?? [])
    .flatMap((each) =>
      each.at.length === 0 && each.node.type === "ObjectExpression"
        ? entriesIn(each.node)
        : { key: each.at[0], node: each.node },
    )
    .flatMap((entry) => (entry.key === key && entry.node ? { file, node: entry.node } : []));
}

/** What an installed package has set `Menu.Item` to, if nothing sets it again. */
export function partBehind(origins: Origins, { file, node }: Place): Origin | undefined {
  const key = keyOf(node);
  const owner = "object" in node && isPart(key) ? origins.of(file, node.object) : undefined;
  if (owner?.kind !== "value" || !isDependency(owner.file.path)) return undefined;
  const writes = (isFunction(owner.node) ? startsOf(owner.node) : [owner.node])
    .flatMap((start) => findUses(origins.project, { file: owner.file, node: start }))
    .flatMap(writeThrough);
  if (givenStaticsBy(origins, owner)) writes.push(owner);
  const [value, other] = writes.flatMap((write) => valuesGiven(write, key!));
  return value && !other ? origins.of(value.file, value.node) : undefined;
}

/** Whether a use of a function only sets or reads a static, or compares it as in `child.type === Item`. */
export function leavesUncalled(origins: Origins, { file, node, path }: Use): boolean {
  if (!node || path.length > 0) return false;
  const parent = parentOf(node);
  if (parent.type === "BinaryExpression") return /^[!=]==?$/.test(parent.operator);
  return "object" in parent && parent.object === node
    ? isStatic(keyOf(parent))
    : givenStaticsBy(origins, { file, node: parent }) === node;
}

/** The object that a bundler writes for `export * as Menu`, and the key, if a function is a getter of it. */
export function exportedThrough(
  origins: Origins,
  { file, node: getter }: Place,
): { holder: Node; key: string } | undefined {
  const property = parentOf(getter);
  const key = property.type === "Property" ? keyOf(property) : undefined;
  const call = key && parentOf(parentOf(property));
  if (!call || call.type !== "CallExpression") return undefined;
  if (!/^__export(All)?$/.test(helperName(origins, file, call.callee))) return undefined;
  // esbuild fills its first argument, and Rolldown returns a new object.
  const [first] = call.arguments;
  return { holder: first === parentOf(property) ? call : first!, key };
}
