import { iconWeights, type IconWeight } from "@iconlayer/core";
import { lookUp, WEIGHTS } from "@iconlayer/core/internal";
import { isUnset, type Value, type Place, type Path, ANY_KEY } from "@iconlayer/scan";
import { type Consumer, type Flow } from "./flow.js";
import { clonersOf } from "./cloners.js";
import { because, Demand, type Reason } from "./demand.js";
import { LAYER, type Survey } from "./survey.js";

/** The icons that a demand is being worked out for. */
interface Asker {
  demand: Demand;
  system: Consumer | undefined;
  /** Whether providers reach them. */
  themed: boolean;
}

/** One level of the theme: an icon's props, a provider's, or a system's defaults. */
interface Level {
  read(...path: Path): Value[];
  at: Consumer;
  /** Ends the text of a reason. */
  whose: string;
}

/** Works out which weights an `<Icon>` may ask for, from its props and all that can be above it. */
export class Themes {
  readonly #providers: Consumer[];
  /** Set if there is a provider whose props cannot be seen. */
  readonly hiddenProvider: Reason | undefined;
  /** Set if some level that `demandOf` has met may set `states`. */
  states: Reason | undefined;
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
      survey.unreadDependency ?? [],
      ...(flow.graph.options.library ? [because("the app that uses this library may ask")] : []),
    ].flat();
    const isUnread = !!survey.unreadDependency || !!flow.graph.options.library;
    this.states = isUnread || survey.namesStates ? this.hiddenProvider : undefined;
  }

  systemOf({ system }: Consumer): Consumer | undefined {
    return system && this.flow.consumerAt(system.file, system.node);
  }

  /** The values of an icon's prop, with those that `cloneElement` may put in their place. */
  prop(site: Consumer, ...path: Path): Value[] {
    const own = this.flow.prop(site, ...path);
    const cloned = clonersOf(site, this.survey).flatMap((cloner) =>
      this.flow.prop(cloner, ...path),
    );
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
    const own: Level = { read: (...path) => this.prop(site, ...path), at: site, whose: "" };
    if (this.#addLevel({ demand, system, themed }, own)) {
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

    const asker = { demand, system, themed };
    this.#addVariant(asker, "default", because("the default variant"));
    const add = (at: Consumer, whose: string, ...path: Path): void => {
      this.#addLevel(asker, { read: (...keys) => this.flow.prop(at, ...path, ...keys), at, whose });
    };
    if (system) add(system, " in a system's defaults", "defaults");
    if (themed) {
      for (const provider of this.#providers) add(provider, " on a provider");
      if (this.hiddenProvider) demand.addAll(this.hiddenProvider);
    }
    return demand;
  }

  /** Adds what one level asks for, and says whether it may leave the choice to the levels above. */
  #addLevel(asker: Asker, level: Level): boolean {
    const { read, at, whose } = level;
    this.#addStates(asker, level);
    for (const key of ["weight", "variant"]) {
      const values = read(key);
      for (const value of values.filter((each) => !isUnset(each))) {
        if (value.kind !== "constant") {
          const isNamed = value.kind !== "hidden" || at.props.some((prop) => prop.key === key);
          const what = isNamed ? `a computed ${key}` : "spread or computed props";
          asker.demand.addAll(because(what + whose, at));
          continue;
        }
        const reason = because(`${key} "${String(value.value)}"${whose}`, at);
        if (key === "weight") asker.demand.add(toWeight(value.value), reason);
        else this.#addVariant(asker, String(value.value), reason);
      }
      if (!values.some(isUnset)) return false;
    }
    return true;
  }

  #addStates(asker: Asker, { read, at, whose }: Level): void {
    if (!this.survey.namesStates) return;
    for (const value of read("states", ANY_KEY).filter((each) => !isUnset(each))) {
      this.states ??= because(`\`states\` may be set${whose}`, at);
      if (value.kind === "constant") {
        const variant = String(value.value);
        this.#addVariant(asker, variant, because(`variant "${variant}" in \`states\`${whose}`, at));
      } else asker.demand.addAll(because(`\`states\` may be computed${whose}`, at));
    }
  }

  #addVariant({ demand, system, themed }: Asker, variant: string, reason: Reason): void {
    const own = system ? this.flow.prop(system, "variants", variant) : [];
    if (!system || own.some(isUnset)) demand.add(lookUp(iconWeights, variant) ?? "regular", reason);
    const meanings = own.map((value): [Value, Place] => [value, system!]);
    for (const [value, at] of [...meanings, ...(themed ? this.#remappings(variant) : [])]) {
      if (isUnset(value)) continue;
      if (value.kind === "constant") {
        demand.add(toWeight(value.value), because(`${reason.text}, through \`variants\``, reason));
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
