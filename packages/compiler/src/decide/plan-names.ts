import type { Address, Slot, Usage } from "../collect/usage.js";
import type { Demands } from "../demand/find-demands.js";
import type { NamesPlan } from "./build-plan.js";

const keyOf = ({ file, address }: Address): string => `${file}\0${address}`;

/** Which names of each system and provider stay, and the properties that go with the others. */
export function planNames(
  { systems, providers }: Usage,
  { slots, allNames }: Demands,
): { names: NamesPlan[]; removals: Address[] } {
  const owners = [...systems, ...providers].filter(({ icons }) => icons.byKey.size > 0);
  const kept: Slot[] = [];
  const dropped: Slot[] = [];
  const names = owners.map(({ icons, level }): NamesPlan => {
    const keepsAll = allNames.get(icons);
    const plan: NamesPlan = { at: level.at, kept: [], dropped: [], keepsAll };
    for (const [name, slot] of icons.byKey) {
      const stays = slots.has(slot);
      (stays ? kept : dropped).push(slot);
      plan[stays ? "kept" : "dropped"].push(name);
    }
    return plan;
  });
  // One object may give its names to several systems and providers.
  const needed = new Set(kept.flatMap(({ declarations }) => declarations.map(keyOf)));
  const unneeded = dropped.flatMap(({ declarations }) => declarations);
  const removals = new Map(unneeded.map((each) => [keyOf(each), each]));
  return { names, removals: [...removals].flatMap(([key, each]) => (needed.has(key) ? [] : each)) };
}
