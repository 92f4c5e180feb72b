import { type Flow, type SourceFile, keyOf, stringOf, unwrap } from "@iconlayer/scan";
import type { Node } from "oxc-parser";

const FRAGMENT = Symbol.for("react.fragment");

/** Thrown at the first part of an expression that only running it would tell. */
class NotStatic extends Error {}

/** The value of an expression made of literals, constants and plain JSX. JSX gives element-like objects. */
export function readLiteral(flow: Flow, file: SourceFile, expression: Node, depth = 0): unknown {
  const node = unwrap(expression);
  const read = (inner: Node | null, from = file): unknown => {
    if (!inner || depth > 64) throw new NotStatic();
    return readLiteral(flow, from, inner, depth + 1);
  };

  switch (node.type) {
    case "Literal":
      // In JSX, entities and line breaks are for the JSX compiler to read.
      if ("regex" in node || "bigint" in node) break;
      if (node.parent?.type === "JSXAttribute" && /[&\n]/.test(node.raw!)) break;
      return node.value;
    case "TemplateLiteral":
      if (node.expressions.length > 0) break;
      return stringOf(node);
    case "UnaryExpression":
      if (node.operator === "-") return -(read(node.argument) as number);
      if (node.operator === "!") return !read(node.argument);
      break;
    case "ArrayExpression":
      return node.elements.map((item) => read(item));
    case "ObjectExpression":
      return Object.fromEntries(
        node.properties.map((part) => {
          const key = keyOf(part);
          if (part.type !== "Property" || key === undefined) throw new NotStatic();
          return [key, read(part.value)];
        }),
      );
    case "JSXElement":
    case "JSXFragment": {
      const children = node.children.flatMap((child) => {
        if (child.type === "JSXText" && /^[ \t\r]*\n[ \t\r\n]*$/.test(child.value)) return [];
        return unwrap(child).type === "JSXEmptyExpression" ? [] : [read(child)];
      });
      if (node.type === "JSXFragment") return { type: FRAGMENT, props: { children } };
      const { name, attributes } = node.openingElement;
      if (name.type !== "JSXIdentifier" || !/^[a-z]/.test(name.name)) break;
      const props = attributes.map((part) => {
        if (part.type !== "JSXAttribute" || /^(ref|children)$/.test(keyOf(part)!))
          throw new NotStatic();
        return [keyOf(part), part.value ? read(part.value) : true];
      });
      return { type: name.name, props: { ...Object.fromEntries(props), children } };
    }
    case "CallExpression": {
      // JSX that has been compiled already, as in a workspace package's `dist`.
      const [tag, given] = node.arguments;
      if (!/^(jsxs?|jsxDEV)$/.test(flow.reactCall(file, node) ?? "") || !tag || !given) break;
      const origin = flow.origins.of(file, tag);
      const isFragment = origin?.kind === "package" && origin.name === "Fragment";
      return { type: isFragment ? FRAGMENT : read(tag), props: read(given) };
    }
    case "Identifier":
    case "MemberExpression": {
      const [value, ...others] = flow.values.of(file, node);
      if (!value || others.length > 0) break;
      if (value.kind === "constant") return value.value;
      if (value.kind !== "expression" || value.node === node) break;
      if (/^(Object|Array)/.test(value.node.type) && !flow.isUnchanged(value)) break;
      return read(value.node, value.file);
    }
  }
  throw new NotStatic();
}
