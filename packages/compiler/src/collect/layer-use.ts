import { isUnset, type Path, type Value } from "@iconlayer/scan";
import type { Context } from "./context.js";
import { LISTING_MEMBERS, type Escape, type LayerCall, type LayerCalls } from "./layer-calls.js";
import { anything, readLevel, readProp, readTable, toPossible, unseenLevel } from "./read-level.js";
import { slotsAt, unseenSlot, type SlotReader } from "./read-slots.js";
import { because, becauseAt, placeOf, type Reason } from "./reason.js";
import type { Provider, Site, Slot, System, Table } from "./usage.js";

const mayBeSet = (values: Value[]): boolean => !values.every(isUnset);

/** A project's sites, providers and systems. One that may say anything stands for each that is not seen. */
export class LayerUse {
  readonly sites: Site[] = [];
  readonly providers: Provider[] = [];
  readonly systems = new Map<LayerCall | undefined, System>();
  /** Set if code that is not seen has the whole layer, or the whole of a system. */
  readonly unseen: Reason | undefined;
  /** The calls that can take glyphs: in props that hold one icon, or under names. */
  readonly #takers = new Map<LayerCall, { single?: Map<unknown, Slot>; names?: Table<Slot> }>();
  /** A team's adapters come first, and may read a library's icons their own way. */
  readonly #hasAdapters: boolean;

  constructor(
    private readonly context: Context,
    private readonly layer: LayerCalls,
    private readonly slots: SlotReader,
  ) {
    this.unseen = layer.unread ?? layer.escapes("createIconSystem")[0]?.reason;
    for (const call of layer.named("createIconSystem")) this.systems.set(call, this.#system(call));
    this.#hasAdapters =
      !!this.unseen || [...this.systems.values()].some((each) => each.hasAdapters);
    for (const call of layer.named("IconProvider")) this.#addProvider(call);
    for (const call of layer.named("Icon")) this.#addSite(call);

    const { library } = context.project.options;
    const above =
      this.unseen ?? (library ? because("the app that uses this library may ask") : undefined);
    if (above) this.#addUnseenProvider(above);
    for (const { reason } of layer.escapes("IconProvider")) this.#addUnseenProvider(reason);
    const outside = above && { entry: "root" as const, system: undefined, reason: above };
    const escapes = [
      ...layer.escapes("Icon"),
      ...this.#themeLeaks(),
      ...(outside ? [outside] : []),
    ];
    for (const escape of escapes) this.#addUnseenSite(escape);
  }

  /** The slots at a path in a call's props. Undefined if a glyph cannot go there. */
  slotsAt(call: LayerCall, [prop, key, deeper]: Path): Slot[] | undefined {
    const { single, names } = this.#takers.get(call) ?? {};
    if (key === undefined) return single?.has(prop) ? [single.get(prop)!] : undefined;
    return names && prop === "icons" && deeper === undefined ? slotsAt(names, key) : undefined;
  }

  #addSite(call: LayerCall): void {
    const finder = this.context.tracer.everyValue;
    const badge = this.slots.slot(call, "badge");
    const site: Site = {
      level: readLevel(finder, call),
      system: this.systems.get(call.system),
      entry: call.entry,
      name: readProp(finder, call, "name"),
      icon: this.slots.slot(call, "icon"),
      badge,
      hasClass: mayBeSet(finder.inProps(call, ["className"])),
    };
    this.sites.push(site);
    const single = new Map(Object.entries({ icon: site.icon, badge }));
    if (!site.system?.hasAdapters) this.#takers.set(call, { single });
  }

  #addProvider(call: LayerCall): void {
    const level = readLevel(this.context.tracer.everyValue, call);
    const provider = {
      level,
      system: this.systems.get(call.system),
      icons: this.slots.names(call),
    };
    this.providers.push(provider);
    if (!this.#hasAdapters) this.#takers.set(call, { names: provider.icons });
  }

  #system(call: LayerCall): System {
    const finder = this.context.tracer.everyValue;
    const read = (...path: Path): Value[] => finder.inProps(call, path);
    const level = readLevel(finder, call, "defaults");
    if (mayBeSet(read("directional"))) {
      level.parts.push(["turns", because("a system has directional names", level.at)]);
    }
    const icons = this.slots.names(call);
    const isOptional = (name: string): boolean =>
      read("icons", name).some(({ kind }) => kind !== "expression");
    const fallback = this.slots.slot(call, "fallback");
    const hasAdapters = mayBeSet(read("adapters"));
    const single = new Map([["fallback", fallback]]);
    if (!hasAdapters) this.#takers.set(call, { single, names: icons });
    return {
      level,
      icons,
      optionalNames: new Set([...icons.byKey.keys()].filter(isOptional)),
      aliases: readTable(finder, read("aliases"), (key) =>
        toPossible(read("aliases", key), "computed `aliases`"),
      ),
      fallback: {
        names: toPossible(this.#withoutIcons(read("fallback")), "a computed fallback"),
        icon: fallback,
      },
      derives: read("derive").flatMap((value) => {
        if (value.kind === "absent") return [true];
        return value.kind === "constant" ? [value.value !== false] : [true, false];
      }),
      hasAdapters,
      listsNames: this.#listsNames(call),
    };
  }

  #withoutIcons(values: Value[]): Value[] {
    const { origins } = this.context.tracer;
    return values.filter(
      (value) =>
        value.kind !== "expression" ||
        (origins.of(value.file, value.node)?.kind !== "library" && !this.layer.at(value.node)),
    );
  }

  #listsNames(system: LayerCall): Reason | undefined {
    for (const name of LISTING_MEMBERS) {
      const call = this.layer.named(name).find((each) => each.system === system);
      const escape = this.layer.escapes(name).find((each) => each.system === system);
      const at = call ? placeOf(call) : escape?.reason;
      if (at) return because(`${name} is used`, at);
    }
    const { file } = system;
    const isAlone =
      file.exports.named.size > 0 && this.context.project.importersOf(file).length === 0;
    const isDrawn = this.layer.named("Icon").some((each) => each.system === system);
    return isAlone && !isDrawn
      ? becauseAt("no import of this system was found", system)
      : undefined;
  }

  /** Code that takes `icons` from `useIconTheme` may draw any of them, in any way. */
  #themeLeaks(): Omit<Escape, "name">[] {
    const leaks = this.layer.named("useIconTheme").flatMap((call) => {
      const [use] = this.context.tracer.usesOf(call, ["icons"]);
      return use ? { ...call, reason: becauseAt("the theme's `icons` are read", use) } : [];
    });
    return [...leaks, ...this.layer.escapes("useIconTheme")];
  }

  #addUnseenSite({ entry, system, reason }: Omit<Escape, "name">): void {
    this.sites.push({
      level: unseenLevel(reason),
      system: this.systems.get(system),
      entry,
      name: anything(reason.because),
      icon: unseenSlot(reason),
      badge: unseenSlot(reason),
      hasClass: true,
    });
  }

  #addUnseenProvider(unseen: Reason): void {
    const icons = { byKey: new Map(), others: unseenSlot(unseen) };
    this.providers.push({ level: unseenLevel(unseen), system: undefined, icons, unseen });
  }
}
