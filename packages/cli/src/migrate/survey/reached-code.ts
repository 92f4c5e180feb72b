import { childrenOf, isFunction, isWithin, keyOf, lastName, parentOf, walk } from "@iconlayer/scan";
import type { Node, Origins, Place, Tracer, Value } from "@iconlayer/scan";
import { isFileWide } from "../../rewrite/units.js";

/** Hears of each node, with what it may hold, if it is a name or a member. */
type Visitor = (place: Place, values: Value[]) => void;

const rootOf = (node: Node): Node => ("object" in node ? rootOf(node.object) : node);

/** The caller's element stands for the `children` that it passes. */
function partsOf(name: string, { file, node }: Place): Place[] {
  const isCaller = name === "children" && node.type === "JSXElement" && node.children.length > 0;
  const isGiven = /^JSXAttribute$/.test(parentOf(parentOf(node)).type);
  return (isCaller && !isGiven ? childrenOf(node) : [node]).map((part) => ({ file, node: part }));
}

/** Some stretches of code, and all the code that they name. With a tracer, also what they are given. */
export class ReachedCode<Label> {
  readonly #labels = new Map<Node, Label>();

  constructor(
    private readonly origins: Origins,
    private readonly tracer?: Tracer,
    private readonly visitor?: Visitor,
  ) {}

  add(start: Place, label: Label): this {
    const queue = [start];
    for (const { file, node: stretch } of queue) {
      if (this.#labels.has(stretch)) continue;
      this.#labels.set(stretch, label);
      walk(stretch, (node) => void queue.push(...this.#visit({ file, node }, stretch)));
    }
    return this;
  }

  /** The label of the stretch that leads to a node, if any does. */
  labelOf(node: Node): Label | undefined {
    if (this.#labels.has(node) || node.type === "Program") return this.#labels.get(node);
    return this.labelOf(parentOf(node));
  }

  #visit(place: Place, stretch: Node): Place[] {
    const { file, node } = place;
    const binding = file.bindingOf(node);
    const isName = "object" in node ? keyOf(node) !== undefined : binding && binding.node !== node;
    const values = isName ? this.#valuesOf(place, stretch) : [];
    this.visitor?.(place, values);
    if (!isName) return [];
    const name = parentOf(node).type === "JSXSpreadAttribute" ? "children" : lastName(node);
    const given = values.flatMap((value) =>
      value.kind === "expression" ? partsOf(name, value) : [],
    );
    const origin = this.origins.of(file, node);
    if (origin?.kind === "value") return [origin, ...given];
    // Of a module, only the member that is named.
    const isWholeModule = origin?.kind === "module" && !keyOf(parentOf(node));
    return isWholeModule ? [{ file: origin.file, node: origin.file.program }] : given;
  }

  #valuesOf({ file, node }: Place, stretch: Node): Value[] {
    if (!this.tracer) return [];
    const variable = file.bindingOf(rootOf(node));
    const isLocal = !!variable && !variable.import && !isFileWide(variable.node);
    // The props of a component that is reached come from code that is here already.
    if (isLocal && stretch.type !== "Program" && isWithin(stretch, variable.node)) {
      const isParameter = (value: Value): boolean =>
        "node" in value && isFunction(parentOf(value.node)) && value.kind === "hidden";
      return this.tracer.ownValues.of(file, node).filter((value) => !isParameter(value));
    }
    const paths = parentOf(node).type === "JSXSpreadAttribute" ? [[], ["children"]] : [[]];
    return paths.flatMap((path) => this.tracer!.values.of(file, node, path));
  }
}
