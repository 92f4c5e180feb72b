import { WEIGHTS } from "@iconlayer/core/internal";
import {
  findImportUses,
  isParsed,
  isUnset,
  keyOf,
  parentOf,
  unwrap,
  walk,
  type Library,
  type Node,
  type Place,
  type SourceFile,
  type Use,
  type Value,
} from "@iconlayer/scan";
import { type Invocation } from "../plan/flow.js";
import { clonersOf } from "../plan/cloners.js";
import { because, Demand } from "../plan/demand.js";
import type { Plan } from "../plan/plan.js";
import { IconTags } from "./icon-tags.js";
import type { ImportedIcon } from "./imported-icon.js";
import { isTraceable } from "./is-traceable.js";
import { weightsInDependencies } from "./weights-in-dependencies.js";

/** Spares the files that give no component a weight, and spread nothing, from being parsed. */
const MAY_SPREAD = /\{\s*\.\.\.|createElement|\bjsx(s|DEV)?\W{1,2}/;
const NEVER_A_STRING = /^(Array|Object|(Arrow)?Function)Expression$/;

/** Which weights a library's icons may be asked for through its own prop and its own provider. */
export class DirectWeights {
  /** What is asked by elements whose tag can only be one of a few icons, by id. */
  readonly #traced = new Map<string, Demand>();
  #inherited?: Demand;
  #unfollowed?: Demand;

  constructor(
    private readonly plan: Plan,
    private readonly library: Library,
    private readonly prop: string,
  ) {}

  /** What an element asks of the icon that is its tag. */
  ofElement(element: Invocation): Demand {
    const { flow, survey } = this.plan;
    const demand = new Demand();
    const own = flow.prop(element, this.prop);
    this.#add(demand, own, element);
    if (own.some(isUnset)) demand.merge(this.inherited);
    for (const cloner of clonersOf(element, survey)) {
      const given = flow.prop(cloner, this.prop);
      this.#add(demand, given, cloner);
      if (given.some((value) => value.kind === "constant" && !value.value)) {
        demand.merge(this.inherited);
      }
    }
    return demand;
  }

  /** What an icon with no weight of its own may get. */
  get inherited(): Demand {
    if (this.#inherited) return this.#inherited;
    const { flow, imports } = this.plan;
    const demand = new Demand().add("regular", because("the library's default"));
    if (flow.graph.options.library)
      demand.addAll(because("the app that uses this library may ask"));
    for (const context of imports.theming.filter(({ library }) => library === this.library)) {
      for (const use of findImportUses(flow.graph, context, context.name)) {
        this.#addContext(demand, use);
      }
    }
    return (this.#inherited = demand);
  }

  /** What may be asked of an icon that went where it cannot be followed. */
  ofUnfollowed({ artwork, imports }: ImportedIcon): Demand {
    const demand = new Demand().merge(this.#ofAnyUnfollowed).merge(this.#traced.get(artwork.id));
    if (this.#traced.size === 0 || imports.every((each) => isTraceable(this.plan, each)))
      return demand;
    return [...this.#traced.values()].reduce((all, each) => all.merge(each), demand);
  }

  get #ofAnyUnfollowed(): Demand {
    if (this.#unfollowed) return this.#unfollowed;
    const demand = new Demand().merge(this.inherited);
    for (const file of this.plan.flow.graph.links.files.values()) this.#addFile(demand, file);
    if (!demand.isAll)
      demand.merge(weightsInDependencies(this.plan.dependencies, this.library, this.prop));
    return (this.#unfollowed = demand);
  }

  #addContext(demand: Demand, use: Use): void {
    const { flow } = this.plan;
    const { file, node, path } = use;
    if (node && path.length === 0) {
      const parent = parentOf(node);
      const member = keyOf(parent);
      if (member === "Consumer" || /^use(Context)?$/.test(flow.reactCall(file, parent) ?? ""))
        return;
      const head = member === "Provider" ? parent : node;
      if (parentOf(head).type === "JSXClosingElement") return;
      const provider = flow.elementAt(file, parentOf(head));
      if (provider?.head === head) {
        return this.#add(demand, flow.prop(provider, "value", this.prop), provider);
      }
    }
    demand.addAll(because("the library's context is used in a way that cannot be followed", use));
  }

  #addFile(demand: Demand, file: SourceFile): void {
    if (demand.isAll || !(file.mentions(this.prop) || file.mentions(MAY_SPREAD))) return;
    if (!isParsed(file)) {
      demand.addAll(because("a file that cannot be parsed may ask", { file }));
      return;
    }
    const { flow } = this.plan;
    walk(file.program, (node) => {
      const element = flow.elementAt(file, node);
      if (element) return this.#addElement(demand, element);
      // Props can travel in an object, as far as a dependency that spreads them on the icon.
      const given = this.#valueNamed({ file, node });
      if (given) this.#add(demand, flow.values.of(file, given), { file, node });
    });
  }

  #addElement(demand: Demand, element: Invocation): void {
    const { flow } = this.plan;
    const values = flow.prop(element, this.prop).filter((value) => !isUnset(value));
    if (values.length === 0) return;
    const kind = flow.origins.of(element.file, element.head)?.kind;
    // A library's own tags were followed, and the layer asks in its own way.
    if (kind === "library" || kind === "layer") return;
    const tags = new IconTags(flow, this.plan.tracer);
    if (tags.mayBeIcon(element)) {
      const demands = tags.iconsOf(element)?.map((icon) => this.#tracedDemand(icon)) ?? [demand];
      return demands.forEach((each) => this.#add(each, values, element));
    }
    // Another component may pass on a weight that it is given by name.
    const written = values.filter((value) => value.kind !== "hidden" || this.#isNamedIn(element));
    this.#add(demand, written, element);
  }

  #isNamedIn({ props }: Invocation): boolean {
    return props.some(({ key, node }) =>
      node?.type === "ObjectExpression" && key === undefined
        ? node.properties.some((part) => keyOf(part) === this.prop)
        : key === this.prop,
    );
  }

  #tracedDemand(icon: Place): Demand {
    const id = this.plan.artworks.at(icon)?.id ?? "";
    if (!this.#traced.has(id)) this.#traced.set(id, new Demand());
    return this.#traced.get(id)!;
  }

  /** The value that an object's property of the prop's name is given here. */
  #valueNamed({ file, node }: Place): Node | undefined {
    if (node.type === "AssignmentExpression") {
      return keyOf(unwrap(node.left)) === this.prop ? node.right : undefined;
    }
    if (node.type !== "Property" || keyOf(node) !== this.prop) return undefined;
    const object = parentOf(node);
    // The props of a `createElement` call were counted with their element.
    const isLoose =
      object.type === "ObjectExpression" && !this.plan.flow.elementAt(file, parentOf(object));
    return isLoose ? node.value : undefined;
  }

  #add(demand: Demand, values: Value[], at: Place): void {
    for (const value of values) {
      if (value.kind === "constant") {
        const weight = WEIGHTS.find((each) => each === value.value);
        if (weight) demand.add(weight, because(`${this.prop} "${weight}"`, at));
      } else if (value.kind === "hidden") {
        demand.addAll(because("spread or computed props", at));
      } else if (value.kind === "expression" && !NEVER_A_STRING.test(value.node.type)) {
        demand.addAll(because(`a computed ${this.prop}`, at));
      }
    }
  }
}
