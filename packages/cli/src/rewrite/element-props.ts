import { childrenOf, isNothing, keyOf, nameOf, parentOf, unwrap } from "@iconlayer/scan";
import type { Element, Entry, Node, SourceFile, Syntax, Tracer } from "@iconlayer/scan";
import type { Value as Found, ValueFinder } from "@iconlayer/scan";
import { literalValue, valueFrom, valueOf, type Value } from "./values.js";

/** An element, in JSX or as a call of `createElement`. */
export interface Site {
  file: SourceFile;
  element: Element | Syntax.CallExpression;
}

/** A prop that is written on the element itself. */
export type Written = Syntax.JSXAttribute | Syntax.ObjectProperty;

/** No object has this key, so only one that cannot be seen into may seem to. */
const NO_KEY = "\0";

const isAbsent = ({ kind }: Found): boolean => kind === "absent";
const isTypeScript = ({ path }: SourceFile): boolean => /\.[cm]?tsx?$/.test(path);

export const isWritten = (part: Node): part is Written =>
  part.type === "JSXAttribute" || part.type === "Property";

export const tagOf = ({ element }: Site): Node =>
  element.type === "JSXElement" ? element.openingElement.name : element.arguments[0]!;

export const contentOf = ({ element }: Site): Node[] =>
  element.type === "JSXElement" ? childrenOf(element) : element.arguments.slice(2);

/** The attributes or properties, or else the one expression that gives all the props. */
export function partsOf({ element }: Site): Node[] {
  if (element.type === "JSXElement") return element.openingElement.attributes;
  const props = element.arguments[1];
  if (!props || isNothing(props)) return [];
  const isSpelledOut =
    props.type === "ObjectExpression" &&
    props.properties.every((part) => part.type !== "Property" || (keyOf(part) && !part.method));
  return isSpelledOut ? props.properties : [props];
}

/** Whether a type is written for an expression or its variable, which may allow more than it holds. */
function isAnnotated(node: Node): boolean {
  const parent = parentOf(node);
  if (parent.type === "VariableDeclarator") return !!parent.id.typeAnnotation;
  const type = parent.type === "TSAsExpression" ? parent.typeAnnotation : undefined;
  const isCast = !!type && (type.type !== "TSTypeReference" || nameOf(type.typeName) !== "const");
  const passesOn =
    unwrap(parent) !== parent || /^(Conditional|Logical)Expression$/.test(parent.type);
  return isCast || (passesOn && isAnnotated(parent));
}

/** The props of an element, whether written on it or spread onto it. */
export class ElementProps {
  readonly #file: SourceFile;
  readonly #tracer: Tracer;
  /** A parameter's type is no more visible than an annotation's, so TypeScript's spreads stop there. */
  readonly #spreadFinder: ValueFinder;
  readonly #entries: Entry[] = [];
  readonly #spreads: Node[] = [];
  /** Of a repeated one, the last. */
  readonly written = new Map<string, Written>();

  constructor(tracer: Tracer, site: Site) {
    this.#file = site.file;
    this.#tracer = tracer;
    this.#spreadFinder = isTypeScript(site.file) ? tracer.ownValues : tracer.values;
    for (const part of partsOf(site)) {
      if (isWritten(part)) {
        this.written.set(keyOf(part)!, part);
        this.#entries.push({ key: keyOf(part)!, node: part.value });
      } else {
        const node = /Spread/.test(part.type) && "argument" in part ? part.argument! : part;
        this.#spreads.push(node);
        this.#entries.push({ node });
      }
    }
  }

  get hasSpread(): boolean {
    return this.#spreads.length > 0;
  }

  /** A spread whose props cannot all be seen, or whose type may not suit `Icon`. */
  get openSpread(): Node | undefined {
    const isWidened = (value: Found): boolean =>
      "node" in value && isTypeScript(this.#file) && isAnnotated(value.node);
    return this.#spreads.find(
      (node) =>
        !this.#spreadFinder.of(this.#file, node, [NO_KEY]).every(isAbsent) ||
        this.#tracer.ownValues.of(this.#file, node).some(isWidened),
    );
  }

  /** The spreads that may give a prop. */
  spreadsWith(name: string): Node[] {
    return this.#spreads.filter(
      (node) => !this.#spreadFinder.of(this.#file, node, [name]).every(isAbsent),
    );
  }

  has(name: string): boolean {
    return this.written.has(name) || this.spreadsWith(name).length > 0;
  }

  /** Whether a spread may have the last word on a prop. */
  isSpread(name: string): boolean {
    const start = this.written.get(name)?.start ?? -1;
    return this.spreadsWith(name).some((node) => node.start > start);
  }

  /** Undefined for a prop that is absent, `undefined` or `null`. */
  value(name: string): Value | undefined {
    if (this.isSpread(name)) {
      const found = this.#spreadFinder.inEntries(this.#file, this.#entries, [name]);
      const node = unwrap(this.spreadsWith(name).at(-1)!);
      const code = `${this.#file.text.slice(node.start, node.end)}.${name}`;
      return valueFrom(found, this.#file, node, code);
    }
    return this.valueWritten(name);
  }

  /** The same, whatever a spread may put in its place. */
  valueWritten(name: string): Value | undefined {
    const written = this.written.get(name);
    if (!written?.value) return written && literalValue(true);
    return valueOf(this.#tracer, this.#file, written.value);
  }
}
