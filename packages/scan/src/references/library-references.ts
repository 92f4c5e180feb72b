import type { Node } from "oxc-parser";
import type { Origin, Origins } from "../values/origins.js";
import { wrapped } from "../syntax/jsx.js";
import type { SourceFile } from "../syntax/source-file.js";
import { parentOf, walk } from "../syntax/syntax.js";

/** A place that uses something of an icon library or of the layer. */
export interface Reference {
  node: Node;
  origin: Extract<Origin, { kind: "library" | "layer" | "system" }>;
  /** `exported` only hands it on under a name, and `loaded` is the `require` or `import()` itself. */
  role: "used" | "exported" | "loaded";
}

const isClosingTag = (node: Node): boolean =>
  parentOf(node).type === "JSXMemberExpression"
    ? isClosingTag(parentOf(node))
    : parentOf(node).type === "JSXClosingElement";

/** Where a file's imports end up, followed through members, constants and destructuring. */
export function libraryReferences(origins: Origins, file: SourceFile): Reference[] {
  const found: Reference[] = [];
  const seen = new Set<Node>();
  const originOf = (node: Node): Origin | undefined => origins.of(file, node);

  const followDeclarator = (declarator: Node, pattern: Node): boolean => {
    const exported = parentOf(parentOf(declarator)).type === "ExportNamedDeclaration";
    let complete = true;
    walk(pattern, (part) => {
      const binding = file.bindingOf(part);
      if (binding?.node !== part) return;
      const origin = originOf(part);
      // A rest element, a computed key, a default or a later assignment.
      if (!origin || origin.kind === "value" || origin.kind === "package") complete = false;
      else {
        if (exported && origin.kind !== "module")
          found.push({ node: part, origin, role: "exported" });
        for (const reference of binding.references) follow(reference);
      }
    });
    return complete;
  };

  /** Follows a value into its member or its variable. False if it is used where it stands. */
  const passesOn = (outer: Node, origin: Origin): boolean => {
    const parent = parentOf(outer);
    if (parent.type === "VariableDeclarator") {
      return parent.init === outer && followDeclarator(parent, parent.id);
    }
    if (!("object" in parent) || parent.object !== outer) return false;
    const isMember = origin.kind === "module" || originOf(parent)?.kind !== "value";
    if (isMember) follow(parent);
    return isMember;
  };

  const follow = (node: Node, role: Reference["role"] = "used"): void => {
    if (seen.has(node) || isClosingTag(node)) return;
    seen.add(node);
    const origin = originOf(node);
    if (!origin || origin.kind === "value" || origin.kind === "package") return;
    const outer = wrapped(node);
    if (passesOn(outer, origin) || origin.kind === "module") return;
    const parent = parentOf(outer);
    const exported = /^Export(Specifier|DefaultDeclaration)$/.test(parent.type);
    found.push({ node, origin, role: exported ? "exported" : role });
    if (parent.type === "CallExpression" && originOf(parent)?.kind === "system") follow(parent);
  };

  for (const { references } of file.imports) {
    for (const reference of references) follow(reference);
  }
  for (const { node, specifier } of file.loads) {
    if (specifier === undefined) continue;
    const origin = origins.ofImport(file, specifier, "*");
    if (parentOf(node).type === "AwaitExpression") follow(parentOf(node), "loaded");
    else if (node.type === "CallExpression") follow(node, "loaded");
    else if (origin?.kind === "library") found.push({ node, origin, role: "loaded" });
  }
  for (const { node, from } of file.exports.named.values()) {
    const origin = from && origins.ofImport(file, from.specifier, from.imported);
    if (origin?.kind === "library") found.push({ node, origin, role: "exported" });
  }
  return found.sort((a, b) => a.node.start - b.node.start);
}
