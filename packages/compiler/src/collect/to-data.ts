import { childrenOf, elementMadeBy, keyOf } from "@iconlayer/scan";
import type { Entry, Node, Place, SourceFile, Syntax, ValueFinder } from "@iconlayer/scan";

const FRAGMENT = Symbol.for("react.fragment");
const MAX_DEPTH = 64;

/** In JSX, entities and line breaks are for the JSX compiler to read. */
const NEEDS_JSX_COMPILER = /[&\n]/;

/** Thrown at the first part of an expression that only running it would tell. */
export class NotFixed extends Error {}

function notFixed(): never {
  throw new NotFixed("It is known only at run time.");
}

/** Builds the value of an expression that can only be one thing. JSX gives element-like objects. */
export class FixedData {
  #depth = 0;

  constructor(private readonly finder: ValueFinder) {}

  /** The one expression that another comes down to. */
  only({ file, node }: Place): Place {
    const [value, other] = this.finder.of(file, node);
    return value?.kind === "expression" && !other ? value : notFixed();
  }

  /** The properties of an object that nothing changes. */
  entries(object: Place): [string, Place][] {
    const { file, node } = object;
    if (node.type !== "ObjectExpression" || this.#mayChange(object)) notFixed();
    return node.properties.map((part) =>
      part.type === "Property"
        ? [keyOf(part) ?? notFixed(), { file, node: part.value }]
        : notFixed(),
    );
  }

  of({ file, node }: Place): unknown {
    if (node.type === "JSXText")
      return NEEDS_JSX_COMPILER.test(node.raw!) ? notFixed() : node.value;
    const [value, other] = this.finder.of(file, node);
    if (!value || other || this.#depth > MAX_DEPTH) notFixed();
    if (value.kind === "constant" && /^(object|bigint)$/.test(typeof (value.value ?? "")))
      notFixed();
    if (value.kind === "constant") return value.value;
    this.#depth++;
    try {
      return value.kind === "expression" ? this.#built(value) : notFixed();
    } finally {
      this.#depth--;
    }
  }

  children(file: SourceFile, element: Syntax.JSXElement | Syntax.JSXFragment): unknown[] {
    return childrenOf(element).map((node) => this.of({ file, node }));
  }

  /** Only the outermost container is asked: what could change one inside it could change that too. */
  #mayChange(container: Place): boolean {
    return this.#depth <= 1 && this.finder.mayChange(container);
  }

  #built(place: Place): unknown {
    const { file, node } = place;
    if (node.type === "ArrayExpression") {
      if (this.#mayChange(place)) notFixed();
      return node.elements.map((item) => this.of({ file, node: item ?? notFixed() }));
    }
    if (node.type === "ObjectExpression") {
      return Object.fromEntries(this.entries(place).map(([key, item]) => [key, this.of(item)]));
    }
    if (node.type === "JSXFragment") {
      return { type: FRAGMENT, props: { children: this.children(file, node) } };
    }
    const opening = node.type === "JSXElement" ? node.openingElement : node;
    const { tag, props } = elementMadeBy(this.finder.origins, file, opening) ?? notFixed();
    const entries = props.map((entry) => this.#prop(place, entry));
    return { type: this.#type(file, tag), props: Object.fromEntries(entries) };
  }

  #prop({ file, node: element }: Place, { key, node }: Entry): [string, unknown] {
    if (typeof key !== "string" || key === "ref") notFixed();
    if (node !== element) return [key, node ? this.of({ file, node }) : true];
    if (node.type === "JSXElement") return [key, this.children(file, node)];
    const { arguments: given } = node as Syntax.CallExpression;
    return [key, given.slice(2).map((child) => this.of({ file, node: child }))];
  }

  #type(file: SourceFile, tag: Node): unknown {
    if (tag.type === "JSXIdentifier" && /^[a-z]/.test(tag.name)) return tag.name;
    const origin = this.finder.origins.of(file, tag);
    const isFragment = origin?.kind === "package" && origin.name === "Fragment";
    return isFragment ? FRAGMENT : this.of({ file, node: tag });
  }
}
