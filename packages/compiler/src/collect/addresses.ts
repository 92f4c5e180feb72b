import { forEachChild, keyOf, lastName, nameOf, type Node, type SourceFile } from "@iconlayer/scan";

/** The name that a node gives to what is inside it. Compiling JSX adds `children`. */
function nameGivenBy(node: Node): string | undefined {
  const isDeclaration = node.type === "VariableDeclarator" || node.type === "FunctionDeclaration";
  if (isDeclaration) return node.id ? nameOf(node.id) : undefined;
  const key = node.type === "Property" || node.type === "JSXAttribute" ? keyOf(node) : undefined;
  return key === "children" ? undefined : key;
}

/** What the compiler may replace or remove: a call, a stored glyph or a property. */
function kindOf(node: Node): string | undefined {
  if (node.type === "CallExpression") return `${lastName(node.callee)}()`;
  if (node.type === "Property") return `${keyOf(node)}:`;
  const isGlyph =
    node.type === "ObjectExpression" && node.properties.some((part) => keyOf(part) === "iconlayer");
  return isGlyph ? "{}" : undefined;
}

export const kindAt = (address: string): string => (JSON.parse(address) as string[]).at(-2)!;

const known = new WeakMap<SourceFile, Map<Node, string>>();

/**
 * Names nodes by the variables and keys around them, outermost first. Unlike an offset, that holds
 * after another plugin has compiled the file's JSX or types, or has split the file.
 */
export function addressesIn(file: SourceFile): Map<Node, string> {
  if (known.has(file)) return known.get(file)!;
  const addresses = new Map<Node, string>();
  const counts = new Map<string, number>();
  const visit = (node: Node, names: string[]): void => {
    const kind = kindOf(node);
    if (kind) {
      const key = [...names, kind].join();
      counts.set(key, (counts.get(key) ?? 0) + 1);
      addresses.set(node, JSON.stringify([...names, kind, counts.get(key)]));
    }
    if (kind === "{}") return;
    const name = nameGivenBy(node);
    forEachChild(node, (child) => visit(child, name ? [...names, name] : names));
  };
  visit(file.program, []);
  known.set(file, addresses);
  return addresses;
}
