import { type SourceFile, keyOf, stringOf, unwrap } from "@iconlayer/scan";
import { type Flow } from "./flow.js";
import type { CallExpression, JSXElement, JSXFragment, Node } from "oxc-parser";

const FRAGMENT = Symbol.for("react.fragment");
const MAX_DEPTH = 64;

/** In JSX, entities and line breaks are for the JSX compiler to read. */
const NEEDS_JSX_COMPILER = /[&\n]/;
const BETWEEN_LINES = /^[ \t\r]*\n[ \t\r\n]*$/;

/** Thrown at the first part of an expression that only running it would tell. */
class NotStatic extends Error {}

function notStatic(): never {
  throw new NotStatic();
}

class LiteralReader {
  constructor(
    private readonly flow: Flow,
    private readonly file: SourceFile,
    private readonly depth: number,
  ) {}

  read(expression: Node | null, file = this.file): unknown {
    if (!expression || this.depth > MAX_DEPTH) notStatic();
    return new LiteralReader(this.flow, file, this.depth + 1).#value(unwrap(expression));
  }

  children({ children }: JSXElement | JSXFragment): unknown[] {
    return children.flatMap((child) => {
      if (child.type === "JSXText" && BETWEEN_LINES.test(child.value)) return [];
      return unwrap(child).type === "JSXEmptyExpression" ? [] : [this.read(child)];
    });
  }

  #value(node: Node): unknown {
    switch (node.type) {
      case "ArrayExpression":
        return node.elements.map((item) => this.read(item));
      case "ObjectExpression":
        return Object.fromEntries(
          node.properties.map((part) =>
            part.type === "Property"
              ? [keyOf(part) ?? notStatic(), this.read(part.value)]
              : notStatic(),
          ),
        );
      case "JSXFragment":
        return { type: FRAGMENT, props: { children: this.children(node) } };
      case "JSXElement":
        return this.#element(node);
      case "CallExpression":
        return this.#compiledElement(node);
      case "Identifier":
      case "MemberExpression":
        return this.#variable(node);
      default:
        return this.#primitive(node);
    }
  }

  #primitive(node: Node): unknown {
    if (node.type === "TemplateLiteral") return stringOf(node) ?? notStatic();
    if (node.type === "UnaryExpression") {
      if (node.operator === "-") return -(this.read(node.argument) as number);
      return node.operator === "!" ? !this.read(node.argument) : notStatic();
    }
    if (node.type !== "Literal" && node.type !== "JSXText") notStatic();
    if ("regex" in node || "bigint" in node) notStatic();
    const isJsx = node.type === "JSXText" || node.parent?.type === "JSXAttribute";
    return isJsx && NEEDS_JSX_COMPILER.test(node.raw!) ? notStatic() : node.value;
  }

  #element(node: JSXElement): unknown {
    const { name, attributes } = node.openingElement;
    if (name.type !== "JSXIdentifier" || !/^[a-z]/.test(name.name)) notStatic();
    const props = attributes.map((part) => {
      if (part.type !== "JSXAttribute" || /^(ref|children)$/.test(keyOf(part)!)) notStatic();
      return [keyOf(part), part.value ? this.read(part.value) : true];
    });
    const children = this.children(node);
    return { type: name.name, props: { ...Object.fromEntries(props), children } };
  }

  /** JSX that has been compiled already, as in a workspace package's `dist`. */
  #compiledElement(node: CallExpression): unknown {
    const { flow, file } = this;
    const [tag, given] = node.arguments;
    if (!/^(jsxs?|jsxDEV)$/.test(flow.reactCall(file, node) ?? "") || !tag || !given) notStatic();
    const origin = flow.origins.of(file, tag);
    const isFragment = origin?.kind === "package" && origin.name === "Fragment";
    return { type: isFragment ? FRAGMENT : this.read(tag), props: this.read(given) };
  }

  #variable(node: Node): unknown {
    const { flow } = this;
    const [value, ...others] = flow.values.of(this.file, node);
    if (!value || others.length > 0) notStatic();
    if (value.kind === "constant") return value.value;
    if (value.kind !== "expression" || value.node === node) notStatic();
    if (/^(Object|Array)/.test(value.node.type) && !flow.isUnchanged(value)) notStatic();
    return this.read(value.node, value.file);
  }
}

/** The value of an expression made of literals, constants and plain JSX. JSX gives element-like objects. */
export const readLiteral = (flow: Flow, file: SourceFile, expression: Node): unknown =>
  new LiteralReader(flow, file, 0).read(expression);

/** The same for the children of an element. */
export const readChildren = (flow: Flow, file: SourceFile, element: JSXElement): unknown[] =>
  new LiteralReader(flow, file, 0).children(element);
