import type { Node } from "oxc-parser";
import { isWrapper, keyOf, nameOf, parentOf, unwrap } from "../syntax/syntax.js";
import { lastTypeName } from "./find-type.js";
import { isFunction } from "./functions.js";
import type { Path } from "./keys.js";

/** A type, and the path in it that stands for the value. */
interface Annotation {
  type: Node;
  path: Path;
}

const COMPONENT_TYPE = /^(V?FC|FunctionComponent|ComponentType)$/;
/** For React's functions that wrap a component: which type argument describes its props. */
const PROPS_ARGUMENT = new Map([
  ["memo", 0],
  ["forwardRef", 1],
]);

const calleeName = (callee: Node): string => keyOf(unwrap(callee)) ?? nameOf(unwrap(callee));

/** The type that is written for a pattern, a cast, a return value or a call of a hook. */
export function annotationOf(node: Node, path: Path): Annotation | undefined {
  if (node.type === "TSTypeAnnotation") return { type: node, path };
  if ("typeAnnotation" in node && node.typeAnnotation) return { type: node.typeAnnotation, path };
  if (isWrapper(node) && "expression" in node) return annotationOf(node.expression as Node, path);
  if (node.type === "CallExpression") {
    const [type] = node.typeArguments?.params ?? [];
    const name = calleeName(node.callee);
    if (type && name === "useState" && String(path[0]) === "0")
      return { type, path: path.slice(1) };
    return type && /^(useMemo|createContext)$/.test(name) ? { type, path } : undefined;
  }
  const type = propsTypeOf(node);
  return type && { type, path };
}

/** The type of a component's first parameter, where it is written around the function. */
function propsTypeOf(parameter: Node): Node | undefined {
  const owner = parentOf(parameter);
  if (!isFunction(owner) || owner.params[0] !== parameter) return undefined;
  const holder = parentOf(owner);
  if (holder.type === "CallExpression") {
    return holder.typeArguments?.params[PROPS_ARGUMENT.get(calleeName(holder.callee)) ?? -1];
  }
  const variable = holder.type === "VariableDeclarator" ? annotationOf(holder.id, []) : undefined;
  const type =
    variable?.type.type === "TSTypeAnnotation" ? variable.type.typeAnnotation : undefined;
  const isComponent =
    type?.type === "TSTypeReference" && COMPONENT_TYPE.test(lastTypeName(type.typeName));
  return isComponent ? type.typeArguments?.params[0] : undefined;
}
