import {
  keyOf,
  nameOf,
  parentOf,
  unwrap,
  type Element,
  type Node,
  type SourceFile,
} from "@iconlayer/scan";

/** An element that something is inside of, and the prop that holds it. A spread has no prop. */
export interface Enclosure {
  element: Element;
  prop: string | undefined;
}

/** Where a value is rendered, as far as its own file tells. */
export interface Position {
  /** `unit`: in the output of its top-level declaration. `root`: handed to React DOM. */
  start: "unit" | "root" | "unknown" | "nowhere";
  /** Outermost first. */
  around: Enclosure[];
}

const PASSES_ON =
  /^(JSX(Fragment|ExpressionContainer|OpeningElement|MemberExpression)|(Array|Chain|Await|TS(As|Satisfies|NonNull))Expression|SpreadElement|(Return|Block|If|Switch|Try)Statement|SwitchCase|CatchClause|ClassBody|ClassDeclaration|VariableDeclaration|Export(Named|Default)Declaration)$/;
const RETURNS_ARGUMENT = /^(memo|forwardRef|createPortal|map|flatMap)$/;
const RENDERS_ROOT = /^(render|hydrate|hydrateRoot|renderTo\w+)$/;

export const isFunction = (node: Node): boolean =>
  /^(Function(Declaration|Expression)|ArrowFunctionExpression)$/.test(node.type);

/** The last name in a callee or a tag: `memo` for `React.memo`. */
export const lastName = (node: Node): string => keyOf(unwrap(node)) ?? nameOf(unwrap(node)) ?? "";

/** The top-level statement that holds a node. */
export function unitOf(node: Node): Node {
  while (parentOf(node).type !== "Program") node = parentOf(node);
  return node;
}

export const isTopLevel = (declarator: Node): boolean =>
  /^(Program|ExportNamedDeclaration)$/.test(parentOf(parentOf(declarator)).type);

export function positionOf(file: SourceFile, value: Node): Position {
  const around: Enclosure[] = [];
  const from = (start: Position["start"]): Position => ({ start, around: around.reverse() });

  for (let node = value; ; node = parentOf(node)) {
    const parent = parentOf(node);
    if (parent.type === "Program") return from("unit");
    if (parent.type === "JSXElement") {
      if (node !== parent.openingElement) around.push({ element: parent, prop: "children" });
    } else if (parent.type === "JSXAttribute" || parent.type === "JSXSpreadAttribute") {
      around.push({ element: parentOf(parentOf(parent)) as Element, prop: keyOf(parent) });
    } else if (parent.type === "ConditionalExpression" || parent.type === "IfStatement") {
      if (node === parent.test) return from("nowhere");
    } else if (parent.type === "LogicalExpression") {
      if (node === parent.left && parent.operator === "&&") return from("nowhere");
    } else if (parent.type === "UnaryExpression" || parent.type === "BinaryExpression") {
      return from("nowhere");
    } else if (parent.type === "CallExpression") {
      const name = lastName(parent.callee);
      if (node === parent.callee || RETURNS_ARGUMENT.test(name)) continue;
      const usesDom = file.imports.some((each) => /^react-dom($|\/)/.test(each.import!.specifier));
      return from(usesDom && RENDERS_ROOT.test(name) ? "root" : "unknown");
    } else if (isFunction(parent)) {
      const isLocal = parent.type === "FunctionDeclaration" && /Block/.test(parentOf(parent).type);
      if (isLocal || node !== (parent as { body: Node }).body) return from("unknown");
    } else if (parent.type === "VariableDeclarator") {
      if (!isTopLevel(parent) || parent.id.type !== "Identifier") return from("unknown");
    } else if (parent.type === "MethodDefinition") {
      if (nameOf(parent.key) !== "render") return from("unknown");
    } else if (!PASSES_ON.test(parent.type)) return from("unknown");
  }
}
