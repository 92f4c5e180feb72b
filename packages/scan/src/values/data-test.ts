import type { Node } from "oxc-parser";
import { isParsed } from "../project/project.js";
import type { Place } from "../syntax/source-file.js";
import { keyOf, nameOf, parentOf, unwrap, walk } from "../syntax/syntax.js";
import type { Origins } from "./origins.js";

/** React writes the first two itself, and a list's items are written without their keys. */
const UNWRITTEN_KEY = /^(children|current|\d+)$/;

/** The key that a value was read from: `block` for `page.block`, and after `const { block } = page`. */
function keyReadFrom(origins: Origins, { file, node }: Place): string | undefined {
  const origin = origins.of(file, node);
  if (origin?.kind !== "value") return undefined;
  if (origin.node.type === "MemberExpression") return keyOf(origin.node);
  const isFixed = origin.file.bindingOf(origin.node)?.reassigned === false;
  return isFixed ? keyOf(parentOf(origin.node)) : undefined;
}

/** The value that a prop, a property or an assignment puts under a key. */
function writtenUnder(key: string, node: Node): Node | null | undefined {
  if (node.type === "AssignmentExpression") {
    return keyOf(unwrap(node.left)) === key ? node.right : undefined;
  }
  if (node.type === "JSXAttribute") return keyOf(node) === key ? node.value : undefined;
  const isProperty = node.type === "Property" && parentOf(node).type === "ObjectExpression";
  return isProperty && keyOf(node) === key ? node.value : undefined;
}

function isData(origins: Origins, { file, node }: Place): boolean {
  const origin = origins.of(file, node);
  if (origin?.kind === "package") return origin.specifier.endsWith(".json");
  const made = origin?.kind === "value" ? origin.node : undefined;
  if (made?.type === "ObjectExpression") return made.properties.every((part) => "key" in part);
  const callee = made?.type === "CallExpression" ? made.callee : undefined;
  return callee?.type === "MemberExpression" && nameOf(callee.object) === "JSON";
}

/**
 * Tells whether a value is read from a key under which the project puts only JSON and object literals. The
 * `props` of such a value, as in `<Block {...page.attributes.props} />`, are not an element's.
 */
export function dataTest(origins: Origins): (value: Place) => boolean {
  const known = new Map<string, boolean>();
  return (value) => {
    const key = keyReadFrom(origins, value);
    if (key === undefined || UNWRITTEN_KEY.test(key)) return false;
    if (!known.has(key)) known.set(key, holdsOnlyData(origins, key));
    return known.get(key)!;
  };
}

function holdsOnlyData(origins: Origins, key: string): boolean {
  const written: Place[] = [];
  for (const file of origins.project.links.files.values()) {
    if (!file.mentions(key)) continue;
    if (!isParsed(file)) return false;
    walk(file.program, (holder) => {
      const node = writtenUnder(key, holder);
      if (node && keyReadFrom(origins, { file, node }) !== key) written.push({ file, node });
    });
  }
  return written.length > 0 && written.every((each) => isData(origins, each));
}
