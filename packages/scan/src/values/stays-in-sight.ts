import type { Node } from "oxc-parser";
import type { Place } from "../syntax/source-file.js";
import { keyOf, nameOf, parentOf } from "../syntax/syntax.js";
import type { Use } from "./find-uses.js";
import { reachesItself } from "./functions.js";
import type { Origins } from "./origins.js";
import { elementGiven, reactCall } from "./react-calls.js";

/** TypeScript has then refused every change, wherever the value went. */
function isAsConst(node: Node): boolean {
  let parent = parentOf(node);
  while (/^(Property|(Object|Array)Expression|TSSatisfiesExpression)$/.test(parent.type)) {
    parent = parentOf(parent);
  }
  return (
    parent.type === "TSAsExpression" &&
    parent.typeAnnotation.type === "TSTypeReference" &&
    nameOf(parent.typeAnnotation.typeName) === "const"
  );
}

/** No operator, nor React, the layer or an icon library's provider changes what it is given. */
function isLeftAlone(origins: Origins, { file, node, path }: Use): boolean {
  if (!node) return false;
  if (/^(Binary|Unary)Expression$/.test(parentOf(node).type)) return true;
  const given = elementGiven(origins, { file, node });
  // React copies the props themselves.
  if (given && given.at.length + path.length === 0) return true;
  const call = parentOf(node);
  if (reactCall(origins, file, call) === "cloneElement") return true;
  const taker = given?.element.tag ?? (call.type === "CallExpression" ? call.callee : undefined);
  if (!taker) return false;
  const owner = "object" in taker && keyOf(taker) === "Provider" ? taker.object : taker;
  return /^(layer|library)$/.test(origins.of(file, owner)?.kind ?? "");
}

/** Whether every change to an object or a list is one that the source shows. `uses` may change it. */
export const staysInSight = (origins: Origins, container: Place, uses: () => Use[]): boolean =>
  isAsConst(container.node) ||
  (!reachesItself(container) && uses().every((use) => isLeftAlone(origins, use)));
