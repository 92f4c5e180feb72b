import {
  branchesOf,
  isNothing,
  keyOf,
  parentOf,
  stringOf,
  unwrap,
  type Attribute,
  type Node,
  type SourceFile,
} from "@iconlayer/scan";
import { lastName, unitOf } from "@iconlayer/scan";

export type Literal = string | number | boolean;

/** What a prop or a provider's setting is given. */
export interface Value {
  /** An expression that gives it. */
  code: string;
  node?: Node;
  literal?: Literal;
  /** Whether it can be undefined, so that a provider or a default decides after all. */
  optional: boolean;
  /** Equal for values that are sure to be equal. */
  id: string;
}

export const idOf = (literal: Literal): string => `=${literal}`;

export const literalValue = (literal: Literal): Value => ({
  code: JSON.stringify(literal),
  literal,
  optional: false,
  id: idOf(literal),
});

const ALWAYS_DEFINED = /^(Literal|TemplateLiteral|(Binary|Unary|Object|Array)Expression)$/;

function literalOf(node: Node): Literal | undefined {
  const { value } = node as { value?: unknown };
  const isPlain = node.type === "Literal" && /^(number|boolean)$/.test(typeof value);
  return isPlain ? (value as Literal) : stringOf(node);
}

/** The value that a constant of this file was declared with, inside any `useMemo`. */
export function constantOf(file: SourceFile, node: Node): Node | undefined {
  const binding = file.bindingOf(node);
  const declarator = binding && !binding.reassigned && parentOf(binding.node);
  if (!declarator || declarator.type !== "VariableDeclarator" || !declarator.init) return undefined;
  const init = unwrap(declarator.init);
  if (init.type !== "CallExpression" || lastName(init.callee) !== "useMemo") return init;
  const [make] = init.arguments;
  return make?.type === "ArrowFunctionExpression" ? unwrap(make.body) : undefined;
}

/** What a constant, or a constant object's property, was declared with. */
function declared(file: SourceFile, node: Node): Node {
  if (node.type !== "MemberExpression") return constantOf(file, node) ?? node;
  const object = constantOf(file, unwrap(node.object));
  const last =
    object?.type === "ObjectExpression" &&
    object.properties.findLast((part) => (keyOf(part) ?? keyOf(node)) === keyOf(node));
  return last && last.type === "Property" && keyOf(last) ? unwrap(last.value) : node;
}

/** `code` is for a value that is reached by another expression than its node. */
export function valueOf(file: SourceFile, given: Node, code?: string): Value {
  const node = given.type === "JSXExpressionContainer" ? given.expression : given;
  code ??= file.text.slice(node.start, node.end);
  const source = declared(file, unwrap(node));
  const literal = literalOf(source);
  if (literal !== undefined) return { ...literalValue(literal), code, node };
  const optional = branchesOf(source).some(
    (each) => isNothing(each) || !ALWAYS_DEFINED.test(each.type),
  );
  const bare = unwrap(node);
  const isFallback =
    bare.type === "LogicalExpression" &&
    bare.operator !== "&&" &&
    literalOf(bare.right) !== undefined;
  return {
    code,
    node,
    optional: optional && !isFallback,
    id: expressionId(file, node, code),
  };
}

/** A formatter may change white space, quotes, brackets and last commas between two runs. */
export const expressionId = (file: SourceFile, node: Node, code: string): string =>
  `${file.path}:${unitOf(node).start}:${code.replace(/[\s'"()]|,(?=\s*[}\]])/g, "")}`;

/** Undefined for an attribute that is absent, `undefined` or `null`. */
export function attributeValue(
  file: SourceFile,
  attribute: Attribute | undefined,
): Value | undefined {
  if (!attribute?.value) return attribute && literalValue(true);
  return isNothing(unwrap(attribute.value)) ? undefined : valueOf(file, attribute.value);
}

/** `value ?? fallback`, in brackets where they are needed. */
export function withFallback({ code, node }: Value, fallback: string): string {
  const isSimple =
    !node || /^(Identifier|(Member|Call|Chain|TSNonNull)Expression)$/.test(node.type);
  const isChain = node?.type === "LogicalExpression" && node.operator === "??";
  return `${isSimple || isChain ? code : `(${code})`} ?? ${fallback}`;
}

/** The keys of an object literal, or undefined if they cannot all be seen. */
export function keysOf(file: SourceFile, { node }: Value): string[] | undefined {
  const object = node && declared(file, unwrap(node));
  const keys = object?.type === "ObjectExpression" ? object.properties.map(keyOf) : [undefined];
  return keys.includes(undefined) ? undefined : (keys as string[]);
}

/** A size that `Icon` writes as an attribute, as the libraries do. Others go into `style`. */
export const isSimpleSize = (size: Literal): boolean =>
  +size >= 0 || /^[\d.]+(px|em|%)$/.test(String(size));
