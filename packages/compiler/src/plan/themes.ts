import { iconWeights, type IconWeight } from "@iconlayer/core";
import { lookUp, WEIGHTS } from "@iconlayer/core/internal";
import {
  isUnset,
  type Value,
  type Consumer,
  type Flow,
  type Place,
  parentOf,
} from "@iconlayer/scan";
import { because, Demand, type Reason } from "./demand.js";
import { LAYER, type Survey } from "./survey.js";

/** Works out which weights an `<Icon>` may ask for, from its props and all that can be above it. */
export class Themes {
  readonly #providers: Consumer[];
  /** Set if there is a provider whose props cannot be seen. */
  readonly hiddenProvider: Reason | undefined;
  readonly #inherited = new Map<object | string, Demand>();
  readonly #remapped = new Map<string, [Value, Place][]>();

  constructor(
    private readonly flow: Flow,
    private readonly survey: Survey,
  ) {
    this.#providers = survey.consumers("IconProvider");
    [this.hiddenProvider] = [
      ...survey.escapes("IconProvider"),
      ...survey.escapes("createIconSystem"),
      ...(flow.graph.options.library ? [because("the app that uses this library may ask")] : []),
    ];
  }

  systemOf({ system }: Consumer): Consumer | undefined {
    return system && this.flow.consumerAt(system.file, system.node);
  }

  /** The values of an icon's prop, with those that `cloneElement` may put in their place. */
  prop(site: Consumer, name: string): Value[] {
    const own = this.flow.prop(site, name);
    if (this.survey.clones.length === 0 || isInHostElement(site)) return own;
    const cloned = this.survey.clones.flatMap((clone) => this.flow.prop(clone, name));
    return [...own, ...cloned.filter(({ kind }) => kind !== "absent")];
  }

  /** Whether the icons of a system, or of none, derive what they lack. It may be both. */
  derives(system: Consumer | undefined): boolean[] {
    return (system ? this.flow.prop(system, "derive") : [{ kind: "absent" } as const]).flatMap(
      (value) => {
        if (value.kind === "absent") return [true];
        return value.kind === "constant"
          ? [value.value === undefined || !!value.value]
          : [true, false];
      },
    );
  }

  demandOf(site: Consumer): Demand {
    const system = this.systemOf(site);
    const themed = site.entry === LAYER;
    const demand = new Demand().deriving(this.derives(system));
    if (this.#addLevel(demand, (key) => this.prop(site, key), site, "", system, themed)) {
      demand.merge(this.inherited(system, themed));
    }
    return demand;
  }

  /** What an icon with no variant or weight of its own may get. */
  inherited(system: Consumer | undefined, themed: boolean): Demand {
    const key = system ?? String(themed);
    let demand = this.#inherited.get(key);
    if (demand) return demand;
    this.#inherited.set(key, (demand = new Demand()));

    this.#addVariant(demand, "default", because("the default variant"), system, themed);
    const add = (owner: Consumer, whose: string, ...path: string[]): void => {
      const read = (name: string): Value[] => this.flow.prop(owner, ...path, name);
      this.#addLevel(demand, read, owner, whose, system, themed);
    };
    if (system) add(system, " in a system's defaults", "defaults");
    if (themed) {
      for (const provider of this.#providers) add(provider, " on a provider");
      if (this.hiddenProvider) demand.addAll(this.hiddenProvider);
    }
    return demand;
  }

  /** Adds what one level asks for, and says whether it may leave the choice to the levels above. */
  #addLevel(
    demand: Demand,
    read: (key: string) => Value[],
    at: Consumer,
    whose: string,
    system: Consumer | undefined,
    themed: boolean,
  ): boolean {
    for (const key of ["weight", "variant"]) {
      const values = read(key);
      for (const value of values) {
        if (isUnset(value)) continue;
        if (value.kind !== "constant") {
          const isNamed = value.kind !== "hidden" || at.props.some((prop) => prop.key === key);
          const what = isNamed ? `a computed ${key}` : "spread or computed props";
          demand.addAll(because(what + whose, at));
          continue;
        }
        const reason = because(`${key} "${String(value.value)}"${whose}`, at);
        if (key === "weight") demand.add(toWeight(value.value), reason);
        else this.#addVariant(demand, String(value.value), reason, system, themed);
      }
      if (!values.some(isUnset)) return false;
    }
    return true;
  }

  #addVariant(
    demand: Demand,
    variant: string,
    reason: Reason,
    system: Consumer | undefined,
    themed: boolean,
  ): void {
    const own = system ? this.flow.prop(system, "variants", variant) : [];
    if (!system || own.some(isUnset)) demand.add(lookUp(iconWeights, variant) ?? "regular", reason);
    const meanings = own.map((value): [Value, Place] => [value, system!]);
    for (const [value, at] of [...meanings, ...(themed ? this.#remappings(variant) : [])]) {
      if (isUnset(value)) continue;
      if (value.kind === "constant") {
        demand.add(toWeight(value.value), {
          ...reason,
          text: `${reason.text}, through \`variants\``,
        });
      } else demand.addAll(because("computed `variants`", at));
    }
    if (themed && this.hiddenProvider) demand.addAll(this.hiddenProvider);
  }

  /** What providers may make a variant mean. A system's provider brings the token that it uses. */
  #remappings(variant: string): [Value, Place][] {
    if (!this.#remapped.has(variant)) {
      const found = this.#providers.flatMap((provider) => {
        const system = this.systemOf(provider);
        const brings = this.flow
          .prop(provider, "variant")
          .some((value) => (value.kind === "constant" ? value.value === variant : !isUnset(value)));
        return (system && brings ? [provider, system] : [provider]).flatMap((owner) =>
          this.flow.prop(owner, "variants", variant).map((value): [Value, Place] => [value, owner]),
        );
      });
      this.#remapped.set(
        variant,
        found.filter(([value]) => !isUnset(value)),
      );
    }
    return this.#remapped.get(variant)!;
  }
}

const toWeight = (value: unknown): IconWeight =>
  WEIGHTS.find((weight) => weight === value) ?? "regular";

/** No component is handed an element that sits directly in a DOM element, so none clones it. */
function isInHostElement({ node }: Place): boolean {
  if (node.type !== "JSXOpeningElement") return false;
  let outer = parentOf(parentOf(node));
  while (/^(JSXExpressionContainer|(Conditional|Logical)Expression)$/.test(outer.type)) {
    outer = parentOf(outer);
  }
  const tag = outer.type === "JSXElement" ? outer.openingElement.name : undefined;
  return tag?.type === "JSXIdentifier" && /^[a-z]/.test(tag.name);
}
