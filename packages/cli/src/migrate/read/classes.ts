import { isUnset, keyOf, lastName } from "@iconlayer/scan";
import type { Node, Place, SourceFile, Syntax, Tracer, Value as Found } from "@iconlayer/scan";
import type { Value } from "./values.js";

/** Class names as the source combines them. A CSS module's are written `file#name`. */
type Names = string | { all: Names[] } | { oneOf: Names[] };

const NONE: Names = { all: [] };

/** The usual names of the functions that join class names. */
export const JOINS_CLASSES: RegExp = /^(cn|cx|clsx|classNames|classnames|twMerge|twJoin)$/;

const wordsOf = (text: string): Names => ({ all: text.split(/\s+/).filter(Boolean) });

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
  readonly #names: Names;
  readonly #reading = new Set<Node>();

  constructor(
    private readonly tracer: Tracer,
    value: Value | undefined,
  ) {
    this.#names = value ? this.#oneOf(value.found) : NONE;
    this.possible = flatten(this.#names);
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
        return this.#inTemplate(file, node);
      case "CallExpression":
        return JOINS_CLASSES.test(lastName(node.callee))
          ? { all: node.arguments.map((part) => this.#of(file, part)) }
          : undefined;
      case "MemberExpression":
        return this.#inModule(file, node);
      case "ObjectExpression":
        return node.properties.every(keyOf)
          ? { oneOf: [NONE, ...node.properties.map((part) => wordsOf(keyOf(part)!))] }
          : undefined;
    }
  }

  #inTemplate(file: SourceFile, { quasis, expressions }: Syntax.TemplateLiteral): Names {
    const words = quasis
      .map(({ value }) => value.cooked)
      .join("\0")
      .split(/\s+/);
    const whole = wordsOf(words.filter((word) => !word.includes("\0")).join(" "));
    // A word that touches an expression is only part of a name.
    const hasParts = words.some((word) => word.includes("\0") && word !== "\0");
    this.open ||= hasParts;
    return hasParts ? whole : { all: [whole, ...expressions.map((part) => this.#of(file, part))] };
  }

  /** As in `styles.icon`. */
  #inModule(file: SourceFile, member: Syntax.MemberExpression): Names | undefined {
    const sheet = file.bindingOf(member.object)?.import?.specifier;
    if (!sheet || !/\.module\.\w+$/.test(sheet) || !keyOf(member)) return undefined;
    return `${this.tracer.origins.project.resolve(sheet, file.path) ?? sheet}#${keyOf(member)}`;
  }
}
