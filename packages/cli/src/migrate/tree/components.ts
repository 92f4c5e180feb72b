import {
  keyOf,
  parentOf,
  walk,
  wrapped,
  type Node,
  type Origin,
  type Place,
  type SourceFile,
  type SourceScan,
} from "@iconlayer/scan";
import { isFunction, isTopLevel, lastName } from "./position-of.js";

export const isMemoCall = (node: Node): node is Node & { type: "CallExpression" } =>
  node.type === "CallExpression" && /^(memo|forwardRef)$/.test(lastName(node.callee));

/** What a name comes down to, inside any `memo` and `forwardRef`. */
export function componentOf(scan: SourceScan, origin: Origin | undefined): Origin | undefined {
  for (let depth = 0; depth < 9 && origin?.kind === "value" && isMemoCall(origin.node); depth++) {
    const [inner] = origin.node.arguments;
    origin = inner && scan.values.of(origin.file, inner);
  }
  return origin;
}

/** Whether a reference only gives a declaration another name or a label. */
export function isOnlyNaming(node: Node): boolean {
  const parent = parentOf(wrapped(node));
  if (isMemoCall(parent)) return isOnlyNaming(parent);
  if (parent.type === "VariableDeclarator")
    return parent.id.type === "Identifier" && isTopLevel(parent);
  const key = parent.type === "MemberExpression" ? keyOf(parent) : undefined;
  return /^(Export|JSXClosing)/.test(parent.type) || /^(displayName|propTypes)$/.test(key ?? "");
}

/** Whether a function is declared at the top of its file, inside any `memo` and `forwardRef`. */
export function isUnitFunction(node: Node): boolean {
  let holder = parentOf(node);
  while (isMemoCall(holder) || holder.type.startsWith("TS")) holder = parentOf(holder);
  return holder.type === "VariableDeclarator"
    ? isTopLevel(holder)
    : /^(Program|Export)/.test(holder.type);
}

/** A use of a component's prop. All its props at once have no name. */
export interface PropUse {
  prop: string | undefined;
  node: Node;
}

/** The places where a function component uses its props. */
export function propUses({ file, node }: Place): PropUse[] {
  const first = isFunction(node) ? (node as { params: Node[] }).params[0] : undefined;
  return first ? usesOfPattern(file, first) : [];
}

function usesOfPattern(file: SourceFile, pattern: Node): PropUse[] {
  if (pattern.type === "AssignmentPattern") return usesOfPattern(file, pattern.left);
  if (pattern.type === "RestElement") return usesOfPattern(file, pattern.argument);
  if (pattern.type === "ObjectPattern") {
    return pattern.properties.flatMap((part) => {
      if (part.type === "RestElement") return usesOfPattern(file, part);
      const uses: PropUse[] = [];
      walk(part.value, (inner) => {
        const binding = file.bindingOf(inner);
        if (binding?.node !== inner) return;
        for (const node of binding.references) uses.push({ prop: keyOf(part), node });
      });
      return uses.filter(({ node }) => parentOf(node).type !== "JSXClosingElement");
    });
  }
  return (file.bindingOf(pattern)?.references ?? []).flatMap((node) => {
    const parent = parentOf(node);
    if (parent.type === "VariableDeclarator") return usesOfPattern(file, parent.id);
    const isMember = "object" in parent && parent.object === node;
    return isMember ? { prop: keyOf(parent), node: parent } : { prop: undefined, node };
  });
}
