import { because, type Reason } from "../collect/reason.js";
import { isFromLibrary } from "../collect/usage.js";
import type { Asked, Site, Slot, System, Table, Usage, UsedIcon } from "../collect/usage.js";
import { Demand, toWeight, type Derives } from "./demand.js";
import { reachNames } from "./reach-names.js";
import { ThemeWeights } from "./theme-weights.js";

/** The weights that are wanted of each icon and name. */
export interface Demands {
  /** What `Icon` may ask of each icon. */
  drawn: Map<UsedIcon, Demand>;
  /** What the library's own prop and provider may ask of each icon that stays a component. */
  rendered: Map<UsedIcon, Demand>;
  /** A slot that is not here, such as a name that no code can reach, is never drawn. */
  slots: Map<Slot, Demand>;
  /** Why a system or a provider keeps all its names. */
  allNames: Map<Table<Slot>, Reason>;
  /** All that any `Icon` may ask for. */
  any: Demand;
}

const derivesAt = ({ entry, system }: Site): Derives[] =>
  entry === "lite" ? ["never"] : (system?.derives ?? [true]);

function findSlotDemands(usage: Usage): Pick<Demands, "slots" | "allNames" | "any"> {
  const slots = new Map<Slot, Demand>();
  const allNames = new Map<Table<Slot>, Reason>();
  const any = new Demand();
  const ask = (slot: Slot, demand: Demand): void =>
    void slots.set(slot, (slots.get(slot) ?? new Demand()).merge(demand));

  const themes = new Map<System | string, ThemeWeights>();
  for (const site of usage.sites) {
    const providers = site.entry === "static" ? [] : usage.providers;
    const key = site.system ?? site.entry;
    if (!themes.has(key)) themes.set(key, new ThemeWeights(site.system, providers));
    const demand = themes.get(key)!.of(site).deriving(derivesAt(site));
    demand.hasClass = site.hasClass;
    any.merge(demand);
    ask(site.icon, demand);
    ask(
      site.badge,
      new Demand().add("bold", because("a badge", site.level.at)).deriving(demand.derives),
    );
    for (const { table, slots: named, keepsAll } of reachNames(site, providers)) {
      for (const slot of named) ask(slot, demand);
      if (table && keepsAll && !allNames.has(table)) allNames.set(table, keepsAll);
    }
  }
  for (const { icons, listsNames } of usage.systems) {
    if (!listsNames) continue;
    if (!allNames.has(icons)) allNames.set(icons, listsNames);
    const listed = new Demand().add("regular", listsNames);
    for (const slot of icons.byKey.values()) if (!slots.has(slot)) ask(slot, listed);
  }
  return { slots, allNames, any };
}

/** Adds what is asked through a library's own prop. Says whether the choice may be left to a provider. */
function addAsked(demand: Demand, all: Asked[]): boolean {
  for (const { weight: asked, at } of all) {
    for (const weight of asked.words.flatMap((word) => toWeight(word) ?? [])) {
      demand.add(weight, because(`weight "${weight}"`, at));
    }
    if (asked.unknown) demand.addAll(because(asked.unknown, at));
  }
  return all.some(({ weight }) => weight.mayBeUnset);
}

function demandOfRenders(usage: Usage, icon: UsedIcon): Demand {
  const demand = new Demand();
  const whole = icon.pinned ?? icon.leaves;
  if (whole) return demand.addAll(whole);
  const use = isFromLibrary(icon.artwork)
    ? usage.libraries.get(icon.artwork.set.library)
    : undefined;
  const inherits = addAsked(demand, icon.renders);
  if (inherits || icon.escapes) {
    demand.add("regular", because("the library's default"));
    addAsked(demand, use?.provided ?? []);
  }
  if (icon.escapes) addAsked(demand, use?.loose ?? []);
  return demand;
}

/** Works out the weights that are wanted of each icon and name, each with its reason. */
export function findDemands(usage: Usage): Demands {
  const { slots, allNames, any } = findSlotDemands(usage);
  const ofEscaped = new Demand();
  for (const [slot, demand] of slots) if (slot.isOpen) ofEscaped.merge(demand);
  const unseen = usage.unseenDrawer ?? usage.runsDefineIcon;
  if (unseen) ofEscaped.whole(unseen);

  const drawn = new Map<UsedIcon, Demand>();
  const rendered = new Map<UsedIcon, Demand>();
  for (const icon of usage.icons) {
    const demand = new Demand();
    for (const slot of icon.slots) demand.merge(slots.get(slot));
    if (icon.escapes ?? icon.leaves) demand.merge(ofEscaped);
    // A library's component that leaves is whole anyway, and whoever gets it can read it.
    if (icon.leaves && !isFromLibrary(icon.artwork)) demand.whole(icon.leaves);
    drawn.set(icon, demand);
    rendered.set(icon, demandOfRenders(usage, icon));
  }
  return { drawn, rendered, slots, allNames, any };
}
