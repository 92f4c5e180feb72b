import { iconWeights } from "@iconlayer/core";
import type { ArrayExpression, LogicalExpression, Node } from "oxc-parser";
import { wrapped } from "../syntax/jsx.js";
import type { Place, SourceFile } from "../syntax/source-file.js";
import { keyOf, parentOf, unwrap } from "../syntax/syntax.js";
import { builtInResult } from "./built-in-result.js";
import { computedValues } from "./computed-values.js";
import { ANY_INDEX, ANY_KEY, mayMatch, type Path } from "./keys.js";
import type { Origin, Origins } from "./origins.js";
import { ABSENT, asRead, constant, distinct, entriesIn, hidden, isUnset } from "./value.js";
import type { Entry, Given, Value } from "./value.js";
import { variableValues } from "./variable-values.js";

/** What takes a finder further than variables, containers and modules. Undefined is "unknown". */
export interface Reach {
  /** What a call returns. */
  result(finder: ValueFinder, call: Place, path: Path): Value[] | undefined;
  /** What a parameter is given. */
  argument?(finder: ValueFinder, parameter: Place, path: Path): Value[] | undefined;
  /** What is put into a container after it was made. */
  additions(finder: ValueFinder, container: Place, path: Path): Value[];
  /** What may lay other props over an element's own. */
  clonesOf?(element: Place): Given[];
  /** The values of a pattern, a cast or a call, with what its declared type says of the unknown ones. */
  typed(values: Value[], annotated: Place, path: Path): Value[];
}

/** Room for a menu of three levels inside a prop. Only recursive data goes deeper. */
const MAX_PATH = 12;
/** For one question. The everyday ones take a few dozen. */
const MAX_STEPS = 20_000;

/** Each step takes up to twenty calls of the stack. */
const MAX_NESTED_STEPS = 100;

const primitive = (value: unknown, path: Path): Value[] | undefined => {
  if (path.length === 0) return [constant(value)];
  return value ? undefined : [ABSENT];
};

/** Follows an expression backwards to everything that it may be. It may find too much, never too little. */
export class ValueFinder {
  /** By node and path. `undefined` marks a question that is being answered. */
  readonly #answers = new WeakMap<Node, Map<string, Value[] | undefined>>();
  /** The expressions that a question ran out of steps on. Another path into one would fare no better. */
  readonly #tooTangled = new WeakSet<Node>();
  #depth = 0;
  #steps = 0;
  /** Counts the answers that were cut short, since none that builds on one may be kept. */
  #cuts = 0;

  constructor(
    readonly origins: Origins,
    readonly reach: Reach,
  ) {}

  /** The values of an expression, or of what it holds at `path`. */
  of(file: SourceFile, expression: Node, path: Path = []): Value[] {
    const node = unwrap(expression);
    if (path.length > MAX_PATH) {
      // Nothing is inside a container that is not there, which ends the search in a recursive menu.
      const isThere = !this.of(file, node, path.slice(0, MAX_PATH)).every(isUnset);
      return [isThere ? hidden({ file, node }) : ABSENT];
    }
    const values = this.#once({ file, node }, path);
    if (node === expression) return values;
    return this.reach.typed(values, { file, node: expression }, path);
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
        const isSure = values.every(({ kind }) => kind !== "absent" && kind !== "hidden");
        if (isOneKey && isSure) return found;
      } else if (mayMatch(key, wanted)) {
        found.push(...(node ? this.of(file, node, rest) : [constant(true)]));
        if (isOneKey && key !== ANY_KEY && key !== ANY_INDEX) return found;
      }
    }
    return [...found, ABSENT];
  }

  /** The values of an element's prop, or of something inside one. */
  inProps(element: Given, path: Path): Value[] {
    const own = this.inEntries(element.file, element.props, path);
    const cloned = (this.reach.clonesOf?.(element) ?? []).flatMap(({ file, props }) =>
      this.inEntries(file, props, path).filter((value) => value !== ABSENT),
    );
    return [...own, ...cloned];
  }

  /** Whether an object or a list may come to hold anything else than what it is written with. */
  mayChange(container: Place): boolean {
    return this.reach.additions(this, container, [ANY_KEY]).length > 0;
  }

  /** What a container holds at a path, given what it held there when it was made. */
  inContainer(container: Place, path: Path, made: () => Value[] | undefined): Value[] | undefined {
    const values = path.length > 0 ? made() : undefined;
    return values && [...values, ...this.reach.additions(this, container, path)];
  }

  #once(place: Place, path: Path): Value[] {
    const key = JSON.stringify(path);
    const answers = this.#answers.get(place.node) ?? new Map<string, Value[] | undefined>();
    const known = answers.get(key);
    if (known) return known;
    if (this.#tooTangled.has(place.node)) return [hidden(place)];
    if (this.#depth === 0) this.#steps = 0;
    const isCycle = answers.has(key);
    const isTooFar = ++this.#steps > MAX_STEPS || this.#depth > MAX_NESTED_STEPS;
    if (isCycle || isTooFar || !this.origins.mayGoOn(place.file)) {
      this.#cuts++;
      // What goes round in a cycle is found where it enters.
      return isCycle ? primitive(undefined, path)! : [hidden(place)];
    }

    const cuts = this.#cuts;
    this.#answers.set(place.node, answers.set(key, undefined));
    this.#depth++;
    try {
      const unknown: Value = { kind: path.length > 0 ? "hidden" : "expression", ...place };
      const values = distinct(this.#follow(place, path) ?? [unknown]);
      if (this.#mayKeep(place, cuts)) answers.set(key, values);
      return values;
    } finally {
      this.#depth--;
      if (!answers.get(key)) answers.delete(key);
    }
  }

  /** The outermost answer is whole in spite of cuts, and asking again would only spend the same steps. */
  #mayKeep({ node }: Place, cutsBefore: number): boolean {
    if (this.#depth > 1) return cutsBefore === this.#cuts;
    if (this.#steps > MAX_STEPS) this.#tooTangled.add(node);
    return true;
  }

  #follow(place: Place, path: Path): Value[] | undefined {
    const { file, node } = place;
    switch (node.type) {
      case "Literal":
        // JSX strings may hold entities, which the parser leaves as they are.
        return parentOf(node).type === "JSXAttribute" && node.raw!.includes("&")
          ? undefined
          : primitive(node.value, path);
      case "TemplateLiteral":
      case "UnaryExpression":
        return computedValues(node, (operand) => this.of(file, operand))?.flatMap(
          (value) => primitive(value, path) ?? hidden(place),
        );
      case "ConditionalExpression":
        return [...this.of(file, node.consequent, path), ...this.of(file, node.alternate, path)];
      case "LogicalExpression":
        return this.#logical(file, node, path);
      case "ObjectExpression":
        return this.inContainer(place, path, () => this.inEntries(file, entriesIn(node), path));
      case "ArrayExpression":
        return this.inContainer(place, path, () => this.#inArray(file, node, path));
      case "AwaitExpression":
        return this.of(file, node.argument, path);
      case "CallExpression":
      case "NewExpression":
        return builtInResult(this, file, node, path) ?? this.reach.result(this, place, path);
      case "Identifier":
      case "JSXIdentifier":
      case "MemberExpression":
      case "JSXMemberExpression":
      case "ExportSpecifier":
        return this.#named(place, path);
    }
  }

  #logical(file: SourceFile, { left, operator, right }: LogicalExpression, path: Path): Value[] {
    if (operator === "&&") return [...primitive(false, path)!, ...this.of(file, right, path)];
    const passes = (value: Value): boolean =>
      path.length > 0 ||
      value.kind !== "constant" ||
      (operator === "??" ? value.value != null : !!value.value);
    return [...this.of(file, left, path).filter(passes), ...this.of(file, right, path)];
  }

  #inArray(file: SourceFile, { elements }: ArrayExpression, path: Path): Value[] | undefined {
    const [wanted = ANY_KEY, ...rest] = path;
    if (!mayMatch(ANY_INDEX, wanted)) return undefined;
    const spreads = elements.some((item) => item?.type === "SpreadElement");
    const values = elements.flatMap((item, index) => {
      if (item?.type === "SpreadElement") return this.of(file, item.argument, [ANY_INDEX, ...rest]);
      if (!spreads && !mayMatch(index, wanted)) return [];
      return item ? this.of(file, item, rest) : [ABSENT];
    });
    const isThere = wanted === ANY_INDEX || (!spreads && wanted !== ANY_KEY && values.length > 0);
    return isThere ? values : [...values, ABSENT];
  }

  #named({ file, node }: Place, path: Path): Value[] | undefined {
    const origin = this.origins.of(file, node);
    if (!origin) {
      const isUndefined = node.type === "Identifier" && node.name === "undefined";
      return isUndefined ? primitive(undefined, path) : undefined;
    }
    if (origin.kind !== "value") return this.#inImport(origin, path);
    if (origin.node !== node) return this.#declaredAs(origin, { file, node }, path);
    if (!("object" in node)) return variableValues(this, { file, node }, path);
    const values = this.of(file, node.object, [keyOf(node) ?? ANY_KEY, ...path]);
    return path.length > 0 ? values : asRead(values);
  }

  /** The values of what a name comes down to, under the types that are written on the way. */
  #declaredAs(origin: Place, name: Place, path: Path): Value[] {
    const { reach } = this;
    const outer = wrapped(origin.node);
    const holder = parentOf(outer);
    let values = this.of(origin.file, outer, path);
    if (holder.type === "VariableDeclarator" && holder.init === outer) {
      values = reach.typed(values, { file: origin.file, node: holder.id }, path);
    }
    const variable = name.file.bindingOf(name.node)?.node;
    return variable ? reach.typed(values, { file: name.file, node: variable }, path) : values;
  }

  #inImport(origin: Origin, [wanted, ...rest]: Path): Value[] | undefined {
    if (wanted === undefined) return undefined;
    if (origin.kind === "module" && origin.file.exports.stars.length === 0) {
      const { file } = origin;
      const found = [...file.exports.named].filter(([name]) => mayMatch(name, wanted));
      const values = found.flatMap(([, { node }]) => this.of(file, node, rest));
      return wanted === ANY_KEY || found.length === 0 ? [...values, ABSENT] : values;
    }
    if (origin.kind === "layer" && origin.name === "iconWeights" && rest.length === 0) {
      const weights = Object.entries(iconWeights).filter(([name]) => mayMatch(name, wanted));
      return weights.length > 0 ? weights.map(([, weight]) => constant(weight)) : [ABSENT];
    }
  }
}
