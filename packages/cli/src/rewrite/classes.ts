import { isUnset, keyOf, lastName, stringOf } from "@iconlayer/scan";
import type { Node, Place, SourceFile, Syntax, Tracer, Value as Found } from "@iconlayer/scan";
import type { Value } from "./values.js";

/** Class names as the source combines them. A CSS module's are written `file#name`. */
type Names = string | { all: Names[] } | { oneOf: Names[] };

const NONE: Names = { all: [] };

/** The usual names of the functions that join class names. */
export const JOINS_CLASSES: RegExp = /^(cn|cx|clsx|classNames|classnames|twMerge|twJoin)$/;

const wordsOf = (text: string): Names => ({ all: text.split(/\s+/).filter(Boolean) });

/** Stands for an expression in a text. */
const HOLE = "\0";

/** The texts and expressions of a template, or of a chain of `+`. */
function piecesOf(node: Node): (string | Node)[] {
  if (node.type === "BinaryExpression") return [...piecesOf(node.left), ...piecesOf(node.right)];
  if (node.type !== "TemplateLiteral") return [stringOf(node) ?? node];
  return node.quasis.flatMap(({ value }, at) => [value.cooked ?? "", node.expressions[at] ?? ""]);
}

function holds(names: Names, test: (name: string) => boolean): boolean {
  if (typeof names === "string") return test(names);
  return "all" in names
    ? names.all.some((each) => holds(each, test))
    : names.oneOf.every((each) => holds(each, test));
}

function flatten(names: Names): string[] {
  if (typeof names === "string") return [names];
  return ("all" in names ? names.all : names.oneOf).flatMap(flatten);
}

/** The class names that a `className` may give. */
export class Classes {
  /** Those under a condition too. */
  readonly possible: string[];
  /** There may be others. */
  open = false;
  #names: Names;
  readonly #reading = new Set<Node>();

  constructor(
    private readonly tracer: Tracer,
    value: Value | undefined,
  ) {
    this.#names = value ? this.#oneOf(value.found) : NONE;
    this.possible = flatten(this.#names);
  }

  /** Takes into account that something may put any other classes in their place. */
  allowReplacement(): void {
    this.open = true;
    this.#names = NONE;
  }

  /** Whether, whatever the conditions, one of the classes passes a test. */
  alwaysHas(test: (name: string) => boolean): boolean {
    return holds(this.#names, test);
  }

  #of(file: SourceFile, node: Node): Names {
    return this.#oneOf(this.tracer.ownValues.of(file, node));
  }

  #oneOf(found: readonly Found[]): Names {
    const read = (value: Found): Names => {
      if (isUnset(value)) return NONE;
      if (value.kind === "constant") return wordsOf(String(value.value));
      const names = value.kind === "expression" ? this.#readOnce(value) : undefined;
      this.open ||= !names;
      return names ?? NONE;
    };
    return { oneOf: found.map(read) };
  }

  #readOnce(place: Place): Names | undefined {
    if (this.#reading.has(place.node)) return undefined;
    this.#reading.add(place.node);
    const names = this.#read(place);
    this.#reading.delete(place.node);
    return names;
  }

  #read({ file, node }: Place): Names | undefined {
    switch (node.type) {
      case "Literal":
        return wordsOf(String(node.value));
      case "TemplateLiteral":
      case "BinaryExpression":
        return this.#joined(file, piecesOf(node));
      case "CallExpression":
        return this.#call(file, node);
      case "MemberExpression":
        return this.#inModule(file, node);
      case "ArrayExpression":
        return { all: node.elements.map((item) => (item ? this.#of(file, item) : NONE)) };
      case "ObjectExpression":
        return node.properties.every(keyOf)
          ? { oneOf: [NONE, ...node.properties.map((part) => wordsOf(keyOf(part)!))] }
          : undefined;
    }
  }

  #call(file: SourceFile, { callee, arguments: parts }: Syntax.CallExpression): Names | undefined {
    if (JOINS_CLASSES.test(lastName(callee))) {
      return { all: parts.map((part) => this.#of(file, part)) };
    }
    const maker = this.tracer.origins.of(file, callee);
    if (maker?.kind !== "value" || maker.node.type !== "CallExpression") return undefined;
    const [base] = lastName(maker.node.callee) === "cva" ? maker.node.arguments : [];
    // Its variants add more.
    this.open = true;
    return base && this.#of(maker.file, base);
  }

  #joined(file: SourceFile, pieces: (string | Node)[]): Names {
    const words = pieces
      .map((piece) => (typeof piece === "string" ? piece : HOLE))
      .join("")
      .split(/\s+/);
    const whole = wordsOf(words.filter((word) => !word.includes(HOLE)).join(" "));
    // A word that touches an expression is only part of a name.
    const hasParts = words.some((word) => word.includes(HOLE) && word !== HOLE);
    this.open ||= hasParts;
    const holes = hasParts ? [] : pieces.filter((piece) => typeof piece !== "string");
    return { all: [whole, ...holes.map((hole) => this.#of(file, hole))] };
  }

  /** As in `styles.icon`. */
  #inModule(file: SourceFile, member: Syntax.MemberExpression): Names | undefined {
    const sheet = file.bindingOf(member.object)?.import?.specifier;
    if (!sheet || !/\.module\.\w+$/.test(sheet) || !keyOf(member)) return undefined;
    return `${this.tracer.origins.project.resolve(sheet, file.path) ?? sheet}#${keyOf(member)}`;
  }
}
