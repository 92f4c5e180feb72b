import { isUnset, type Consumer, type Value } from "@iconlayer/scan";
import { clonersOf } from "./cloners.js";
import { ownIconAt, type OwnIcon } from "./own-icon.js";
import type { Plan } from "./plan.js";

/** All that can get to one `<Icon>` as `icon`. */
interface Traced {
  /** Icons and definitions that the compiler knows. */
  values: Value[];
  own: OwnIcon[];
}

/**
 * Looks for the icons that come to an `<Icon>` through props, calls and hooks. That only chooses the
 * runtime, which still renders a component that was missed, and never a glyph's weights.
 */
export class Arrivals {
  readonly #traced = new Map<Consumer, Traced | undefined>();
  #ownIcons?: OwnIcon[];

  constructor(private readonly plan: Plan) {}

  /** The lists of all that an `<Icon>` may draw, or that a provider is given. */
  listsOf(consumer: Consumer): Value[][] {
    const { sinks } = this.plan;
    if (consumer.name !== "Icon") return [sinks.givenTo(consumer)];
    const [given = [], ...named] = sinks.sourcesOf(consumer);
    const traced = this.#trace(consumer);
    const isComplete = traced && (traced.own.length === 0 || this.ownIcons.length > 0);
    return [isComplete ? traced.values : given, ...named];
  }

  /** The team's components that are given a glyph. None, if the reader is in the bundle anyway. */
  get ownIcons(): OwnIcon[] {
    return (this.#ownIcons ??= this.#findOwnIcons());
  }

  #findOwnIcons(): OwnIcon[] {
    const { survey, sinks, graph } = this.plan;
    if (graph.options.library || survey.otherDrawers || survey.escapes("Icon")[0]) return [];
    const own = new Map<string, OwnIcon>();
    for (const site of survey.consumers("Icon")) {
      const traced = this.#trace(site);
      const named = sinks.sourcesOf(site).slice(1);
      if (!traced || named.some((values) => !this.#areKnown(values))) return [];
      if (!traced.own.every((icon) => this.#suits(icon, site))) return [];
      for (const icon of traced.own) own.set(`${icon.file.path} ${icon.name}`, icon);
    }
    return [...own.values()];
  }

  /** Only the reader can ask a component what a given class does to its own, or derive from it. */
  #suits({ file, attributes }: OwnIcon, site: Consumer): boolean {
    const { themes } = this.plan.sinks;
    const isClassed =
      attributes.includes("className") && !themes.prop(site, "className").every(isUnset);
    const isRegular = [...themes.demandOf(site).weights.keys()].every((each) => each === "regular");
    return this.plan.canRewrite(file) && this.plan.canRewrite(site.file) && !isClassed && isRegular;
  }

  #isKnown(value: Value): boolean {
    return value.kind === "expression" ? !!this.plan.glyphAt(value) : value.kind !== "hidden";
  }

  #areKnown(values: Value[]): boolean {
    return values.every((value) => this.#isKnown(value));
  }

  #trace(site: Consumer): Traced | undefined {
    if (!this.#traced.has(site)) this.#traced.set(site, this.#search(site));
    return this.#traced.get(site);
  }

  #search(site: Consumer): Traced | undefined {
    const { plan } = this;
    const given = plan.sinks.givenTo(site);
    if (this.#areKnown(given)) return { values: given, own: [] };
    const traced: Traced = { values: [], own: [] };
    for (const { file, props } of [site, ...clonersOf(site, plan.survey)]) {
      for (const value of plan.tracer.values.inEntries(file, props, ["icon"])) {
        const own = value.kind === "expression" && ownIconAt(plan.flow, value);
        if (own) traced.own.push(own);
        else if (this.#isKnown(value)) traced.values.push(value);
        else return undefined;
      }
    }
    return traced;
  }
}
