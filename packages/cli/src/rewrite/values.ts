import { isNothing, lastName, parentOf, unitOf, unwrap } from "@iconlayer/scan";
import type { Node, SourceFile, Tracer, Value as Found } from "@iconlayer/scan";

export type Literal = string | number | boolean;

/** What a prop or a provider's setting is given. */
export interface Value {
  /** An expression that gives it. */
  code: string;
  /** Where that is written. */
  node?: Node;
  /** Everything that it may be. */
  found: Found[];
  literal?: Literal;
  /** Whether it can be undefined, so that a provider or a default decides after all. */
  optional: boolean;
  /** Equal for values that are sure to be equal. */
  id: string;
}

export const idOf = (literal: Literal): string => `=${literal}`;

export const literalValue = (literal: Literal): Value => ({
  code: JSON.stringify(literal),
  found: [{ kind: "constant", value: literal }],
  literal,
  optional: false,
  id: idOf(literal),
});

const ALWAYS_DEFINED = /^(Literal|TemplateLiteral|(Binary|Unary|Object|Array)Expression)$/;

/** Whether a value may be there and yet be `undefined` or `null`. */
export function mayBeUndefined(value: Found): boolean {
  if (value.kind === "constant") return value.value == null;
  if (value.kind === "expression") return !ALWAYS_DEFINED.test(value.node.type);
  return value.kind === "hidden";
}

const mayBeMissing = (value: Found): boolean => value.kind === "absent" || mayBeUndefined(value);

function literalIn([only, ...others]: Found[]): Literal | undefined {
  // The flow leaves a JSX string with entities unread.
  const written = only?.kind === "expression" && only.node.type === "Literal" && only.node;
  const { value } = written || (only?.kind === "constant" ? only : { value: undefined });
  const isPlain =
    typeof value === "string" || typeof value === "number" || typeof value === "boolean";
  return isPlain && others.length === 0 ? value : undefined;
}

/** The default in `a ?? b`, or in `({ a = b })` for `a`. */
function fallbackOf(file: SourceFile, node: Node): Node | undefined {
  if (node.type === "LogicalExpression") return node.operator === "&&" ? undefined : node.right;
  const binding = file.bindingOf(node);
  const pattern = binding && !binding.reassigned ? parentOf(binding.node) : undefined;
  return pattern?.type === "AssignmentPattern" ? pattern.right : undefined;
}

/** A formatter may change white space, quotes, brackets and last commas between two runs. */
export const expressionId = (file: SourceFile, node: Node, code: string): string =>
  `${file.path}:${unitOf(node).start}:${code.replace(/[\s'"()]|,(?=\s*[}\]])/g, "")}`;

/** A value that `code` gives near `node`. */
export function valueFrom(found: Found[], file: SourceFile, node: Node, code: string): Value {
  const literal = literalIn(found);
  const id = literal === undefined ? expressionId(file, node, code) : idOf(literal);
  return { code, node, found, literal, id, optional: found.some(mayBeMissing) };
}

/** Undefined for `undefined` and `null`. */
export function valueOf(tracer: Tracer, file: SourceFile, given: Node): Value | undefined {
  const finder = tracer.ownValues;
  if (isNothing(unwrap(given))) return undefined;
  const node = given.type === "JSXExpressionContainer" ? given.expression : given;
  const value = valueFrom(finder.of(file, node), file, node, file.text.slice(node.start, node.end));
  const fallback = fallbackOf(file, unwrap(node));
  const isCovered = isAlwaysGiven(fallback ? finder.of(file, fallback) : value.found, tracer);
  return isCovered ? { ...value, optional: false } : value;
}

/** A call such as `rem(14)` or `theme.spacing(2)`, which only puts a number in other units. */
const isConversion = (node: Node): boolean =>
  node.type === "CallExpression" &&
  !/^(at|get|find)/.test(lastName(node.callee)) &&
  node.arguments.length === 1 &&
  node.arguments.every((given) => given.type === "Literal" && typeof given.value === "number");

/** Whether a value is sure to be there, going by what the functions that it calls return. */
function isAlwaysGiven(found: Found[], { values }: Tracer): boolean {
  const resultsOf = (value: Found): Found[] =>
    value.kind === "expression" && value.node.type === "CallExpression"
      ? values.of(value.file, value.node)
      : [value];
  return found
    .flatMap(resultsOf)
    .every(
      (value) => !mayBeMissing(value) || (value.kind === "expression" && isConversion(value.node)),
    );
}

/** Whether an expression needs brackets in front of `??`. */
export const needsBrackets = (node: Node): boolean =>
  node.type === "LogicalExpression"
    ? node.operator !== "??"
    : !/^(Identifier|(Member|Call|Chain|TSNonNull)Expression)$/.test(node.type);

export const withFallback = ({ code, node }: Value, fallback: string): string =>
  `${node && needsBrackets(node) ? `(${code})` : code} ?? ${fallback}`;

/** A size that `Icon` writes as an attribute, as the libraries do. Others go into `style`. */
export const isSimpleSize = (size: Literal): boolean =>
  +size >= 0 || /^[\d.]+(px|em|%)$/.test(String(size));

/** Whether a size is a length at all, and not a word that `Icon` would take for a token. */
export const isLength = (size: Literal): boolean => isSimpleSize(size) || /[\d(]/.test(`${size}`);
