import {
  isUnset,
  type Value,
  ANY_KEY,
  type Key,
  type Path,
  type Tracer,
  type Use,
  isFunction,
} from "@iconlayer/scan";
import { type Consumer, type Flow } from "./flow.js";
import type { Artworks } from "./artwork.js";
import { clonersOf } from "./cloners.js";
import { because, Demand } from "./demand.js";
import { LAYER, type Survey } from "./survey.js";
import { Themes } from "./themes.js";

/** What is asked of the icons in one system, or in all providers. */
class NameDemands {
  readonly any = new Demand();
  readonly #byName = new Map<string, Demand>();

  named(name: string): Demand {
    if (!this.#byName.has(name)) this.#byName.set(name, new Demand());
    return this.#byName.get(name)!;
  }

  of(key: Key): Demand {
    const named = key === ANY_KEY ? [...this.#byName.values()] : [this.#byName.get(String(key))];
    return named.reduce<Demand>((all, each) => all.merge(each), new Demand()).merge(this.any);
  }
}

/** The places where the layer takes an icon, and what it may ask of an icon in each. */
export class Sinks {
  readonly themes: Themes;
  /** What may be asked of a glyph that went where it cannot be followed. */
  readonly open = new Demand();
  /** What may be asked of any glyph at all. */
  readonly asked = new Demand();
  /** What the elements in `#traced` ask, of an icon that tracing may have missed. */
  readonly #ofTraced = new Demand();
  readonly #traced = new Map<Consumer, Value[]>();
  readonly #reached = new WeakMap<Demand, Set<Consumer>>();
  readonly #ofProviders = new NameDemands();
  readonly #ofSystems = new Map<Consumer, NameDemands>();
  readonly #held = new Map<Consumer | undefined, Value[]>();
  readonly #providersTakeGlyphs: boolean;
  readonly #leaksThroughTheme: boolean;

  constructor(
    private readonly flow: Flow,
    private readonly survey: Survey,
    private readonly artworks: Artworks,
    private readonly tracer: Tracer,
  ) {
    this.themes = new Themes(flow, survey);
    const [hiddenSystem] = survey.escapes("createIconSystem");
    this.#providersTakeGlyphs =
      !hiddenSystem && !survey.consumers("createIconSystem").some((each) => this.hasAdapters(each));
    this.#leaksThroughTheme = survey
      .reaches("useIconTheme")
      .some(({ consumers, escapes }) => consumers.length + escapes.length > 0);

    this.#addSites();
    this.#addEscapedIcons();

    const runsDefineIcon = survey.consumers("defineIcon").find((call) => !artworks.at(call));
    const unseen =
      survey.otherDrawers ??
      hiddenSystem ??
      survey.escapes("defineIcon")[0] ??
      (runsDefineIcon && because("defineIcon may be given it at run time", runsDefineIcon));
    if (unseen) this.open.whole(unseen);
    if (survey.unreadDependency) this.#ofProviders.any.whole(survey.unreadDependency);
    this.asked.merge(this.open);
  }

  /** Adds what may be asked of an icon after one use. Says whether the layer takes a glyph there. */
  addDemand(demand: Demand, use: Use, isTraceable = (): boolean => false): boolean {
    const [consumer, path = []] = this.flow.receiverOf(use) ?? [];
    const asked = consumer && this.#demandAt(consumer, path);
    demand.merge(asked ?? this.open);
    if (!asked && this.#traced.size > 0 && !isTraceable()) demand.merge(this.#ofTraced);
    if (consumer && asked) {
      this.#reached.set(demand, (this.#reached.get(demand) ?? new Set()).add(consumer));
    } else if (!use.node) demand.whole(because("it is exported from the project", use));
    else if (consumer && consumer.name !== "defineIcon") {
      demand.whole(because("it goes to a system that may have adapters", use));
    }
    return !!asked;
  }

  /** Whether `addDemand` has counted a consumer for a demand. */
  hasReached(demand: Demand, consumer: Consumer): boolean {
    return this.#reached.get(demand)?.has(consumer) ?? false;
  }

  /** What may be asked of an icon that a consumer is given, under whatever name. */
  mostAskedBy(consumer: Consumer): Demand {
    const asked = this.#demandAt(
      consumer,
      consumer.name === "Icon" ? ["icon"] : ["icons", ANY_KEY],
    );
    return asked ?? new Demand().whole(because("it goes to a system with adapters", consumer));
  }

  #addSites(): void {
    const hidesIcon = new Map<Value[], boolean>();
    for (const site of this.survey.consumers("Icon")) {
      const demand = this.themes.demandOf(site);
      this.asked.merge(demand);
      this.#addNames(site, demand);
      for (const values of this.sourcesOf(site)) {
        const hides = hidesIcon.get(values) ?? values.some((each) => this.#isUnknown(each));
        hidesIcon.set(values, hides);
        if (this.#hasName(site) && this.themes.hiddenProvider) this.open.merge(demand);
        else if (hides) (this.#trace(site) ? this.#ofTraced : this.open).merge(demand);
      }
    }
  }

  /** Says whether all that can get to an `<Icon>` was found through props, calls and hooks. */
  #trace(site: Consumer): boolean {
    if (this.#hasName(site)) return false;
    const values = [site, ...clonersOf(site, this.survey)].flatMap(({ file, props }) =>
      this.tracer.values.inEntries(file, props, ["icon"]),
    );
    const isComponent = (value: Value): boolean => "node" in value && isFunction(value.node);
    if (values.some((each) => this.#isUnknown(each) && !isComponent(each))) return false;
    this.#traced.set(site, values);
    return true;
  }

  #addEscapedIcons(): void {
    for (const { system, escapes } of this.survey.reaches("Icon")) {
      if (!escapes[0]) continue;
      const all = new Demand().addAll(escapes[0]).deriving(this.themes.derives(system));
      for (const demand of [this.open, this.#ofProviders.any]) demand.merge(all);
      if (system) this.#ofSystem(system).any.merge(all);
    }
  }

  /** What is asked of an icon at a path in a consumer's props. Undefined if a glyph cannot go there. */
  #demandAt(consumer: Consumer, path: Path): Demand | undefined {
    const [prop, key] = path;
    // A test's stand-in for the layer gets what the source gives it.
    if (this.survey.mocked.has(consumer.entry)) return undefined;
    if (consumer.name === "Icon") {
      const takesGlyph = prop === "icon" && path.length === 1;
      return takesGlyph && !this.hasAdapters(this.themes.systemOf(consumer))
        ? this.themes.demandOf(consumer)
        : undefined;
    }
    const table = this.#tableOf(consumer);
    const isFallback = consumer.name === "createIconSystem" && prop === "fallback";
    if (isFallback && path.length === 1) return table?.any;
    if (!table || prop !== "icons" || path.length !== 2) return undefined;
    const demand = table.of(key!);
    return this.#leaksThroughTheme ? demand.merge(this.open).merge(this.#ofTraced) : demand;
  }

  /** Undefined for a consumer whose named icons cannot be glyphs. */
  #tableOf(consumer: Consumer): NameDemands | undefined {
    if (consumer.name === "IconProvider")
      return this.#providersTakeGlyphs ? this.#ofProviders : undefined;
    const isSystem = consumer.name === "createIconSystem" && !this.hasAdapters(consumer);
    return isSystem ? this.#ofSystem(consumer) : undefined;
  }

  /** The icons that a consumer itself is given. */
  givenTo(consumer: Consumer): Value[] {
    if (consumer.name === "Icon") {
      return this.#traced.get(consumer) ?? this.themes.prop(consumer, "icon");
    }
    const icons = this.flow.prop(consumer, "icons", ANY_KEY);
    if (consumer.name !== "createIconSystem") return icons;
    return [...icons, ...this.flow.prop(consumer, "fallback")];
  }

  /** The lists of all that an `<Icon>` may draw. Its system's and the providers' are shared. */
  sourcesOf(site: Consumer): Value[][] {
    const lists = [this.givenTo(site)];
    if (!this.#hasName(site)) return lists;
    const system = this.themes.systemOf(site);
    if (system) lists.push(this.#heldBy(system));
    if (site.entry === LAYER) lists.push(this.#heldBy(undefined));
    return lists;
  }

  /** Whether a provider that is not seen may choose what an `<Icon>` draws. */
  dependsOnUnseen(site: Consumer): boolean {
    const unseen = this.survey.unreadDependency ?? this.themes.hiddenProvider;
    return !!unseen && site.entry === LAYER && this.#hasName(site);
  }

  #heldBy(system: Consumer | undefined): Value[] {
    if (!this.#held.has(system)) {
      const owners = system ? [system] : this.survey.consumers("IconProvider");
      this.#held.set(
        system,
        owners.flatMap((owner) => this.givenTo(owner)),
      );
    }
    return this.#held.get(system)!;
  }

  #hasName(site: Consumer): boolean {
    return !this.themes.prop(site, "name").every(isUnset);
  }

  #isUnknown(value: Value): boolean {
    return value.kind === "hidden" || (value.kind === "expression" && !this.artworks.at(value));
  }

  /** A team's adapters come first, and may read a library's icons their own way. */
  hasAdapters(system: Consumer | undefined): boolean {
    return !!system && !this.flow.prop(system, "adapters").every(isUnset);
  }

  #ofSystem(system: Consumer): NameDemands {
    if (!this.#ofSystems.has(system)) this.#ofSystems.set(system, new NameDemands());
    return this.#ofSystems.get(system)!;
  }

  #addNames(site: Consumer, demand: Demand): void {
    const system = this.themes.systemOf(site);
    const tables = [this.#ofProviders, ...(system ? [this.#ofSystem(system)] : [])];
    for (const value of this.themes.prop(site, "name")) {
      if (value.kind === "absent" || (value.kind === "constant" && value.value == null)) continue;
      const name = value.kind === "constant" ? String(value.value) : undefined;
      // A name that the system lacks may lead to any other, as an alias or through the fallback.
      const isExact =
        name !== undefined &&
        (!system ||
          this.flow.prop(system, "icons", name).every(({ kind }) => kind === "expression"));
      for (const table of tables) (isExact ? table.named(name) : table.any).merge(demand);
    }
  }
}
