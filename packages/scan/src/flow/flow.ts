import type { Node } from "oxc-parser";
import { Origins } from "./origins.js";
import type { Place, SourceFile } from "../syntax/source-file.js";
import { keyOf, nameOf, parentOf } from "../syntax/syntax.js";
import { findUses, type Use } from "./find-uses.js";
import { ValueFinder } from "./find-values.js";
import type { Path } from "./keys.js";
import type { SourceGraph } from "../project/source-graph.js";
import { MAKES_ELEMENT, reactCall } from "./react-calls.js";
import { entriesIn, type Entry, type Value } from "./value.js";

/** An element with its props, or a call with its options. */
export interface Invocation extends Place {
  /** The tag, or what is called. */
  head: Node;
  props: Entry[];
}

/** An element or a call that hands props or options to the layer. */
export interface Consumer extends Invocation {
  /** `Icon`, `IconProvider`, `createIconSystem` or `defineIcon`, or another of the layer's exports. */
  name: string;
  entry: string;
  /** The `createIconSystem` call that made the component. */
  system: Place | undefined;
}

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

  /** Neither the layer, React's own functions nor an icon library's provider changes its props. */
  #isHandedToReact(use: Use): boolean {
    const { file, node, path } = use;
    if (this.receiverOf(use)) return true;
    if (!node) return false;
    const parent = parentOf(node);
    const call = this.reactCall(file, parent) ?? "";
    if (call === "cloneElement" || (MAKES_ELEMENT.test(call) && path.length === 0)) return true;

    const holder = parent.type === "JSXExpressionContainer" ? parentOf(parentOf(parent)) : parent;
    const tag = this.elementAt(file, holder)?.head;
    const context = tag && "object" in tag && keyOf(tag) === "Provider" ? tag.object : tag;
    return !!context && this.origins.of(file, context)?.kind === "library";
  }

  /** The name of the React function that a node calls. */
  reactCall(file: SourceFile, node: Node): string | undefined {
    return reactCall(this.origins, file, node);
  }

  /** The element that a JSX opening element makes, or a call of `createElement` or its kin. */
  elementAt(file: SourceFile, node: Node): Invocation | undefined {
    if (node.type === "JSXOpeningElement")
      return { file, node, head: node.name, props: entriesIn(node) };
    if (node.type !== "CallExpression") return undefined;
    const [head, props] = node.arguments;
    return head && MAKES_ELEMENT.test(this.reactCall(file, node) ?? "")
      ? { file, node, head, props: spreadOf(props) }
      : undefined;
  }

  #readConsumer(file: SourceFile, node: Node): Consumer | undefined {
    const invocation = this.elementAt(file, node) ?? callAt(file, node);
    const origin = invocation && this.origins.of(file, invocation.head);
    if (!invocation || origin?.kind !== "layer") return undefined;
    return { ...invocation, name: origin.name, entry: origin.entry, system: origin.system };
  }
}

const spreadOf = (node: Node | undefined): Entry[] => (node ? [{ node }] : []);

function callAt(file: SourceFile, node: Node): Invocation | undefined {
  if (node.type !== "CallExpression") return undefined;
  return { file, node, head: node.callee, props: spreadOf(node.arguments[0]) };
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
