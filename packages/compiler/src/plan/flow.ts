import { entriesGivenBy, keyOf, parentOf, reactCall, Tracer } from "@iconlayer/scan";
import type { Entry, Node, Origins, Path, Place, Project, SourceFile } from "@iconlayer/scan";
import { elementMadeBy, type Use, type Value, type ValueFinder } from "@iconlayer/scan";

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

  constructor(readonly graph: Project) {
    ({ origins: this.origins, everyValue: this.values } = new Tracer(graph));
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
    return this.values.reach.additions(this.values, literal, [null]).length === 0;
  }

  /** The name of the React function that a node calls. */
  reactCall(file: SourceFile, node: Node): string | undefined {
    return reactCall(this.origins, file, node);
  }

  /** The element that a JSX opening element makes, or a call of `createElement` or its kin. */
  elementAt(file: SourceFile, node: Node): Invocation | undefined {
    const made = elementMadeBy(this.origins, file, node);
    return made && { file, node, head: made.tag, props: made.props };
  }

  #readConsumer(file: SourceFile, node: Node): Consumer | undefined {
    const invocation = this.elementAt(file, node) ?? callAt(file, node);
    const origin = invocation && this.origins.of(file, invocation.head);
    if (!invocation || origin?.kind !== "layer") return undefined;
    return { ...invocation, name: origin.name, entry: origin.entry, system: origin.system };
  }
}

function callAt(file: SourceFile, node: Node): Invocation | undefined {
  if (node.type !== "CallExpression") return undefined;
  return { file, node, head: node.callee, props: entriesGivenBy(node.arguments[0]) };
}
