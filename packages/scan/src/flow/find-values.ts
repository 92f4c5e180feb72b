import { iconWeights } from "@iconlayer/core";
import type { Node } from "oxc-parser";
import { isWritten } from "../syntax/bind-names.js";
import type { Origins } from "./origins.js";
import type { Place, SourceFile } from "../syntax/source-file.js";
import { keyOf, parentOf, stringOf, unwrap } from "../syntax/syntax.js";
import { ANY_INDEX, ANY_KEY, KEEPS_ITEMS, MAX_DEPTH, mayMatch, objectMethod } from "./keys.js";
import { VISITS_ITEMS, type Key, type Path } from "./keys.js";
import { ABSENT, asRead, constant, type Entry, type Value } from "./value.js";

/** Follows an expression backwards to everything that it may be. It may find too much, never too little. */
export class ValueFinder {
  readonly #active = new Set<Node>();

  constructor(
    private readonly origins: Origins,
    /** Whether a literal, or a rest variable, keeps the properties that it was made with. */
    private readonly isUnchanged: (literal: Place) => boolean,
  ) {}

  /** The values of an expression, or of what it holds at `path`. */
  of(file: SourceFile, expression: Node, path: Path = []): Value[] {
    const node = unwrap(expression);
    if (this.#active.has(node) || path.length > MAX_DEPTH) return [{ kind: "hidden", file, node }];
    this.#active.add(node);
    try {
      return (
        this.#follow(file, node, path) ?? [
          { kind: path.length > 0 ? "hidden" : "expression", file, node },
        ]
      );
    } finally {
      this.#active.delete(node);
    }
  }

  /** The values at a path in a list of attributes or properties, where the last one wins. */
  inEntries(file: SourceFile, entries: readonly Entry[], path: Path): Value[] {
    const [wanted = ANY_KEY, ...rest] = path;
    const isOneKey = wanted !== ANY_KEY && wanted !== ANY_INDEX;
    const found: Value[] = [];
    for (const { key, node } of entries.toReversed()) {
      if (key === undefined) {
        const values = this.of(file, node!, path);
        found.push(...values.filter((value) => value !== ABSENT));
        if (isOneKey && !values.includes(ABSENT) && !values.some(({ kind }) => kind === "hidden")) {
          return found;
        }
      } else if (mayMatch(key, wanted)) {
        found.push(...(node ? this.of(file, node, rest) : [constant(true)]));
        if (isOneKey && key !== ANY_KEY && key !== ANY_INDEX) return found;
      }
    }
    return [...found, ABSENT];
  }

  #follow(file: SourceFile, node: Node, path: Path): Value[] | undefined {
    const of = (next: Node, at = path): Value[] => this.of(file, next, at);
    const primitive = (value: unknown): Value[] | undefined =>
      path.length === 0 ? [constant(value)] : value ? undefined : [ABSENT];

    switch (node.type) {
      case "Literal":
        // JSX strings may hold entities, which the parser leaves as they are.
        return parentOf(node).type === "JSXAttribute" && node.raw!.includes("&")
          ? undefined
          : primitive(node.value);
      case "TemplateLiteral":
        return node.expressions.length === 0 ? primitive(stringOf(node)) : undefined;
      case "UnaryExpression":
        return node.operator === "void" ? primitive(undefined) : undefined;
      case "ConditionalExpression":
        return [...of(node.consequent), ...of(node.alternate)];
      case "LogicalExpression": {
        if (node.operator === "&&") return [...primitive(false)!, ...of(node.right)];
        const passes = (value: Value): boolean =>
          path.length > 0 ||
          value.kind !== "constant" ||
          (node.operator === "??" ? value.value != null : !!value.value);
        return [...of(node.left).filter(passes), ...of(node.right)];
      }
      case "ObjectExpression":
      case "ArrayExpression":
        return path.length > 0 && this.isUnchanged({ file, node })
          ? this.#inLiteral(file, node, path)
          : undefined;
      case "CallExpression":
        return this.#call(file, node, path);
      case "Identifier":
      case "MemberExpression":
        break;
      default:
        return undefined;
    }

    const origin = this.origins.of(file, node);
    if (!origin)
      return node.type === "Identifier" && node.name === "undefined"
        ? primitive(undefined)
        : undefined;
    if (origin.kind === "layer" && origin.name === "iconWeights" && path.length === 1) {
      const weights = Object.entries(iconWeights).filter(([name]) => mayMatch(name, path[0]!));
      return weights.length > 0 ? weights.map(([, weight]) => constant(weight)) : [ABSENT];
    }
    if (origin.kind !== "value") return undefined;
    if (origin.node !== node) return this.of(origin.file, origin.node, path);
    if (node.type === "Identifier") return this.#variable(file, node, path);
    const values = of(node.object, [keyOf(node) ?? ANY_KEY, ...path]);
    return path.length > 0 ? values : asRead(values);
  }

  #inLiteral(file: SourceFile, node: Node, path: Path): Value[] | undefined {
    if (node.type === "ObjectExpression") {
      const entries = node.properties.map((part) =>
        part.type === "Property"
          ? { key: keyOf(part) ?? ANY_KEY, node: part.value }
          : { node: part.argument },
      );
      return this.inEntries(file, entries, path);
    }
    const [wanted, ...rest] = path;
    if (node.type !== "ArrayExpression" || !mayMatch(ANY_INDEX, wanted!)) return undefined;
    const spreads = node.elements.some((item) => item?.type === "SpreadElement");
    const values = node.elements.flatMap((item, index) =>
      item?.type === "SpreadElement"
        ? this.of(file, item.argument, [ANY_INDEX, ...rest])
        : spreads || mayMatch(index, wanted!)
          ? item
            ? this.of(file, item, rest)
            : [ABSENT]
          : [],
    );
    const isThere = wanted === ANY_INDEX || (!spreads && wanted !== ANY_KEY && values.length > 0);
    return isThere ? values : [...values, ABSENT];
  }

  #call(
    file: SourceFile,
    call: Node & { type: "CallExpression" },
    path: Path,
  ): Value[] | undefined {
    const [first] = call.arguments;
    const [head, ...rest] = path;
    const method = first && objectMethod(file, call);
    if (method === "freeze") return this.of(file, first!, path);
    if (method === "values" && head !== undefined) return this.of(file, first!, [ANY_KEY, ...rest]);
    if (method === "entries" && String(rest[0]) === "1") {
      return this.of(file, first!, [ANY_KEY, ...rest.slice(1)]);
    }
    if (call.callee.type !== "MemberExpression") return undefined;
    const { object } = call.callee;
    const name = keyOf(call.callee) ?? "";
    // An object's own method of the same name could return anything.
    const items = (at: Path): Value[] | undefined =>
      this.#isArray(file, object)
        ? [...this.of(file, object, [ANY_INDEX, ...at]), ABSENT]
        : undefined;
    if (name === "find") return items(path);
    return KEEPS_ITEMS.test(name) && head !== undefined && mayMatch(ANY_INDEX, head)
      ? items(rest)
      : undefined;
  }

  #isArray(file: SourceFile, expression: Node): boolean {
    return this.of(file, expression).every((value) => {
      if (value.kind !== "expression") return value.kind !== "hidden";
      const { node } = value;
      if (node.type !== "CallExpression") return node.type === "ArrayExpression";
      return (
        /^(values|entries)$/.test(objectMethod(value.file, node) ?? "") ||
        (node.callee.type === "MemberExpression" &&
          KEEPS_ITEMS.test(keyOf(node.callee) ?? "") &&
          this.#isArray(value.file, node.callee.object))
      );
    });
  }

  /** Everything that a variable is ever given. */
  #variable(file: SourceFile, node: Node, path: Path): Value[] {
    const { references } = file.bindingOf(node)!;
    const unknown: Value = { kind: "hidden", file, node };
    const assigned = references.filter(isWritten).flatMap((target) => {
      const parent = parentOf(target);
      return parent.type === "AssignmentExpression" && /^(\?\?|\|\||&&)?=$/.test(parent.operator)
        ? this.of(file, parent.right, path)
        : [unknown];
    });
    // `({ variant, ...rest })` proves that `rest` has no variant.
    const declaration = parentOf(parentOf(node));
    const isRest = parentOf(node).type === "RestElement" && declaration.type === "ObjectPattern";
    if (
      isRest &&
      declaration.properties.some((part) => path.length > 0 && keyOf(part) === path[0])
    ) {
      if (this.isUnchanged({ file, node })) return [ABSENT, ...assigned];
    }
    const mayBeRedeclared =
      declaration.type === "VariableDeclaration" && declaration.kind === "var";
    const again = mayBeRedeclared && file.bindingOf(node)!.reassigned ? [unknown] : [];
    return [...(this.#received(file, node, path) ?? [unknown]), ...assigned, ...again];
  }

  #received(file: SourceFile, pattern: Node, path: Path): Value[] | undefined {
    const parent = parentOf(pattern);
    const inside = (container: Node, key: Key): Value[] | undefined => {
      const values = this.#received(file, container, [key, ...path]);
      return values && path.length === 0 ? asRead(values) : values;
    };
    const items = (array: Node): Value[] | undefined =>
      this.#isArray(file, array) ? this.of(file, array, [ANY_INDEX, ...path]) : undefined;

    switch (parent.type) {
      case "VariableDeclarator": {
        const loop = parentOf(parentOf(parent));
        if (parent.init) return this.of(file, parent.init, path);
        if (loop.type === "ForOfStatement") return items(loop.right);
        return loop.type === "ForInStatement" ? undefined : [ABSENT];
      }
      case "Property":
        return inside(parentOf(parent), keyOf(parent) ?? ANY_KEY);
      case "ArrayPattern":
        return inside(parent, (parent.elements as Node[]).indexOf(pattern));
      case "AssignmentPattern": {
        const given = this.#received(file, parent, path) ?? [
          { kind: "hidden", file, node: pattern },
        ];
        return [...given, ...this.of(file, parent.right, path)];
      }
      case "ArrowFunctionExpression": {
        const call = parentOf(parent);
        return call.type === "CallExpression" &&
          parent.params[0] === pattern &&
          call.callee.type === "MemberExpression" &&
          VISITS_ITEMS.test(keyOf(call.callee) ?? "")
          ? items(call.callee.object)
          : undefined;
      }
    }
  }
}
