// A unit is a top-level statement of a file.
import { keyOf, lastName, parentOf, wrapped, WRAPS_FUNCTION } from "@iconlayer/scan";
import type { Node } from "@iconlayer/scan";

const isWrapperCall = (node: Node): boolean =>
  node.type === "CallExpression" && WRAPS_FUNCTION.test(lastName(node.callee));

export const isTopLevel = (declarator: Node): boolean =>
  /^(Program|ExportNamedDeclaration)$/.test(parentOf(parentOf(declarator)).type);

/** Whether an identifier declares a name for its whole file, and no parameter or local variable. */
export function isFileWide(identifier: Node): boolean {
  const declarer = parentOf(identifier);
  if (declarer.type === "VariableDeclarator") return isTopLevel(declarer);
  return "id" in declarer && declarer.id === identifier && !/Block/.test(parentOf(declarer).type);
}

/** Whether a reference only gives a declaration another name or a label. */
export function isOnlyNaming(node: Node): boolean {
  const parent = parentOf(wrapped(node));
  if (isWrapperCall(parent)) return isOnlyNaming(parent);
  if (parent.type === "VariableDeclarator") {
    return parent.id.type === "Identifier" && isTopLevel(parent);
  }
  const key = parent.type === "MemberExpression" ? keyOf(parent) : undefined;
  return /^(Export|JSXClosing)/.test(parent.type) || /^(displayName|propTypes)$/.test(key ?? "");
}

/** Whether a function is declared at the top of its file, inside any `memo` and `forwardRef`. */
export function isUnitFunction(node: Node): boolean {
  let holder = parentOf(node);
  while (isWrapperCall(holder) || holder.type.startsWith("TS")) holder = parentOf(holder);
  return holder.type === "VariableDeclarator"
    ? isTopLevel(holder)
    : /^(Program|Export)/.test(holder.type);
}
