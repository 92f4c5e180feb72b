import type { Node, TemplateLiteral, UnaryExpression } from "oxc-parser";
import type { Value } from "./value.js";

/** More texts than any system has names. */
const MAX_TEXTS = 5000;

const OPERATORS: Record<string, (operand: unknown) => unknown> = {
  "!": (operand) => !operand,
  "-": (operand) => -Number(operand),
};

const constantsIn = (values: Value[]): unknown[] | undefined =>
  values.every((each) => each.kind === "constant") ? values.map(({ value }) => value) : undefined;

/** All that a template or an operator can give. Undefined unless every operand is made of constants. */
export function computedValues(
  node: TemplateLiteral | UnaryExpression,
  valuesOf: (operand: Node) => Value[],
): unknown[] | undefined {
  if (node.type === "UnaryExpression") {
    if (node.operator === "void") return [undefined];
    const operate = OPERATORS[node.operator];
    // Minifiers write `!0` and `-1`. Following any other operand would be work for nothing.
    const isLiteral = operate && node.argument.type === "Literal";
    return isLiteral ? constantsIn(valuesOf(node.argument))?.map(operate) : undefined;
  }
  let texts = [node.quasis[0]!.value.cooked];
  for (const [index, expression] of node.expressions.entries()) {
    const parts = constantsIn(valuesOf(expression));
    if (!parts || parts.length * texts.length > MAX_TEXTS) return undefined;
    const after = node.quasis[index + 1]!.value.cooked;
    texts = texts.flatMap((before) => parts.map((part) => `${before}${String(part)}${after}`));
  }
  return texts;
}
