import { componentOf, hostTag, isFunction, lastName } from "@iconlayer/scan";
import type { Element, FunctionNode, Node, Origins, Place, SourceFile } from "@iconlayer/scan";
import { isUnitFunction } from "../units.js";

/** What a tag does with the elements that it is given. */
export type TagKind =
  | { kind: "component"; file: SourceFile; node: FunctionNode }
  /** Renders its children under no icon provider of its own. */
  | { kind: "plain" | "dependency" }
  | { kind: "unknown" };

export function tagKind(origins: Origins, file: SourceFile, element: Element): TagKind {
  const { name } = element.openingElement;
  if (hostTag(element) || /^(Provider|Consumer)$/.test(lastName(name))) return { kind: "plain" };
  const origin = componentOf(origins, origins.of(file, name));
  switch (origin?.kind) {
    case "library":
    case "layer":
      return { kind: "plain" };
    case "package":
      return { kind: origin.specifier === "react" ? "plain" : "dependency" };
    case "value":
      return kindOfValue(origins, origin);
    default: {
      const root = name.type === "JSXMemberExpression" ? name.object : name;
      return { kind: file.bindingOf(root) ? "unknown" : "dependency" };
    }
  }
}

const isContext = (node: Node): boolean =>
  node.type === "CallExpression" && lastName(node.callee) === "createContext";

/** As in styled.div`…`. */
const isStyledHost = (node: Node): boolean =>
  node.type === "TaggedTemplateExpression" && node.tag.type === "MemberExpression";

function kindOfValue(origins: Origins, { file, node }: Place): TagKind {
  if (isContext(node) || isStyledHost(node)) return { kind: "plain" };
  // A dependency's compound component, such as `Dialog.Trigger`.
  if (node.type === "JSXMemberExpression" && origins.of(file, node.object)?.kind === "package") {
    return { kind: "dependency" };
  }
  return isFunction(node) && isUnitFunction(node)
    ? { kind: "component", file, node }
    : { kind: "unknown" };
}
