import { because, type Reason } from "../collect/reason.js";
import type { Possible, Provider, Site, Slot, System, Table } from "../collect/usage.js";

/** The names that a site may draw. With `any`, that is every name, for that reason. */
interface Names {
  words: Set<string>;
  any?: Reason | undefined;
  /** Whether its system may draw the fallback. */
  fallsBack?: boolean;
}

/** Adds where a system's aliases and its fallback lead. */
function resolveIn(system: System, names: Names): void {
  const add = ({ words, unknown }: Possible): void => {
    for (const word of words) names.words.add(word);
    if (unknown) names.any ??= because(unknown, system.level.at);
  };
  const { icons, aliases, fallback } = system;
  const isSure = (name: string): boolean =>
    icons.byKey.has(name) && !system.optionalNames.has(name);
  for (const word of [...names.words]) {
    if (isSure(word)) continue;
    const alias = aliases.byKey.get(word) ?? aliases.others;
    if (alias) add(alias);
    names.fallsBack ||= !alias || alias.mayBeUnset || !alias.words.every(isSure);
  }
  names.fallsBack ||= !!names.any;
  if (names.fallsBack) add(fallback.names);
}

/** For each table of icons, the slots that a site may draw from, and why it keeps all if it does. */
export function reachNames(
  site: Site,
  providers: Provider[],
): { table?: Table<Slot>; slots: Slot[]; keepsAll?: Reason | undefined }[] {
  const { name, system, level } = site;
  if (name.words.length === 0 && !name.unknown) return [];
  const any = name.unknown ? because(name.unknown, name.source ?? level.at) : undefined;
  const names: Names = { words: new Set(name.words), any };
  if (system) resolveIn(system, names);

  const tables = [...(system ? [system] : []), ...providers].map(({ icons }) => icons);
  const reached = tables.map((table) => {
    const { byKey, others } = table;
    const named = names.any ? [...byKey.values()] : [...names.words].map((word) => byKey.get(word));
    return { table, slots: [...named, others].filter((slot) => !!slot), keepsAll: names.any };
  });
  return system && names.fallsBack ? [...reached, { slots: [system.fallback.icon] }] : reached;
}
