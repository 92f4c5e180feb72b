import type { Node } from "oxc-parser";
import { Origins } from "./origins.js";
import type { Place, SourceFile } from "../syntax/source-file.js";
import { keyOf, nameOf, parentOf } from "../syntax/syntax.js";
import { findUses, type Use } from "./find-uses.js";
import { ValueFinder } from "./find-values.js";
import type { Path } from "./keys.js";
import type { SourceGraph } from "../project/source-graph.js";
import type { Entry, Value } from "./value.js";

/** An element or a call that hands props or options to the layer. */
export interface Consumer extends Place {
  /** `Icon`, `IconProvider`, `createIconSystem` or `defineIcon`, or another of the layer's exports. */
  name: string;
  entry: string;
  /** The `createIconSystem` call that made the component. */
  system: Place | undefined;
  /** The tag, or what is called. */
  head: Node;
  props: Entry[];
}

const ELEMENT_FACTORY = /^(createElement|jsxs?|jsxDEV)$/;

/** What flows where, in one state of the project. */
export class Flow {
  readonly origins: Origins;
  readonly values: ValueFinder;
  readonly #consumers = new Map<Node, Consumer | undefined>();
  readonly #unchanged = new Map<Node, boolean>();

  constructor(readonly graph: SourceGraph) {
    this.origins = new Origins(graph.project);
    this.values = new ValueFinder(this.origins, (literal) => this.isUnchanged(literal));
  }

  /** The values of a consumer's prop, or of something inside one. */
  prop({ file, props }: Pick<Consumer, "file" | "props">, ...path: Path): Value[] {
    return this.values.inEntries(file, props, path);
  }

  /** The consumer that a JSX opening element or a call is, if it is one. */
  consumerAt(file: SourceFile, node: Node): Consumer | undefined {
    if (!this.#consumers.has(node)) this.#consumers.set(node, this.#readConsumer(file, node));
    return this.#consumers.get(node);
  }

  /** The consumer that has the used value as its tag, or calls it. */
  headedBy({ file, node, path }: Use): Consumer | undefined {
    const consumer = node && path.length === 0 ? this.consumerAt(file, parentOf(node)) : undefined;
    return consumer?.head === node ? consumer : undefined;
  }

  /** The consumer that receives the used value, and where in its props. */
  receiverOf({ file, node, path }: Use): [Consumer, Path] | undefined {
    if (!node) return undefined;
    let holder = parentOf(node);
    if (holder.type === "JSXExpressionContainer") holder = parentOf(holder);
    const key = holder.type === "JSXAttribute" ? [keyOf(holder)!] : [];
    const consumer = this.consumerAt(
      file,
      /^JSX\w*Attribute$/.test(holder.type) ? parentOf(holder) : holder,
    );
    return consumer && consumer.head !== node ? [consumer, [...key, ...path]] : undefined;
  }

  isUnchanged(literal: Place): boolean {
    const { node } = literal;
    if (!this.#unchanged.has(node)) {
      this.#unchanged.set(
        node,
        isAsConst(node) ||
          findUses(this.graph, literal).every((use) => use.reads || this.#isHandedToReact(use)),
      );
    }
    return this.#unchanged.get(node)!;
  }

  /** Neither the layer nor `cloneElement` changes what it is given. */
  #isHandedToReact(use: Use): boolean {
    if (this.receiverOf(use)) return true;
    return !!use.node && this.reactCall(use.file, parentOf(use.node)) === "cloneElement";
  }

  /** The name of the React function that a node calls. */
  reactCall(file: SourceFile, node: Node): string | undefined {
    const origin = node.type === "CallExpression" ? this.origins.of(file, node.callee) : undefined;
    return origin?.kind === "package" && /^p?react$|\/jsx-(dev-)?runtime$/.test(origin.specifier)
      ? origin.name
      : undefined;
  }

  #readConsumer(file: SourceFile, node: Node): Consumer | undefined {
    let head: Node | undefined;
    let props: Entry[] = [];
    if (node.type === "JSXOpeningElement") {
      head = node.name;
      props = node.attributes.map((part) =>
        part.type === "JSXAttribute"
          ? { key: keyOf(part)!, node: part.value }
          : { node: part.argument },
      );
    } else if (node.type === "CallExpression") {
      const makesElement = ELEMENT_FACTORY.test(this.reactCall(file, node) ?? "");
      const argument = node.arguments[makesElement ? 1 : 0];
      head = makesElement ? node.arguments[0] : node.callee;
      if (argument) props = [{ node: argument }];
    }
    const origin = head && this.origins.of(file, head);
    return origin?.kind === "layer"
      ? {
          file,
          node,
          head: head!,
          props,
          name: origin.name,
          entry: origin.entry,
          system: origin.system,
        }
      : undefined;
  }
}

/** TypeScript has then refused every change, wherever the value went. */
function isAsConst(node: Node): boolean {
  let parent = parentOf(node);
  while (/^(Property|(Object|Array)Expression|TSSatisfiesExpression)$/.test(parent.type)) {
    parent = parentOf(parent);
  }
  return (
    parent.type === "TSAsExpression" &&
    parent.typeAnnotation.type === "TSTypeReference" &&
    nameOf(parent.typeAnnotation.typeName) === "const"
  );
}
