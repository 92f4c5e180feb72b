// Names that a system does not have, or has replaced.
import { isLayer, parentOf, stringOf } from "@iconlayer/scan";
import type { FileFacts } from "../facts/file-facts.js";
import type { Setting } from "../facts/find-settings.js";
import { stringsIn } from "../facts/values.js";
import type { Fault } from "../fault.js";
import { firstStringsOf } from "../first-release.js";
import { nearestName } from "../nearest-name.js";
import { MAY_POINT_TO_NAMES, type System } from "../system/read-system.js";
import { setTo } from "../remedies/set-to.js";

/** A place that asks a system for a name. */
export interface AskedName extends Pick<Setting, "written" | "expression"> {
  name: string;
  system: System;
  /** The first release did not see it. */
  isNew: boolean;
}

/** The names that a file gives a system's `Icon`, itself or through other components. */
export function namesAskedIn({
  around,
  origins,
  file,
  settings,
}: FileFacts): (AskedName & Setting)[] {
  return settings.flatMap((setting) => {
    const { prop, taker, expression, values, isPassed, written } = setting;
    if (prop !== "name" || taker.name !== "Icon" || !taker.system) return [];
    const system = around.systemAt(taker.system);
    const wasSeen = !isPassed && !system.isInstalled && written.type === "JSXAttribute";
    const seen = wasSeen ? firstStringsOf(origins, { file, node: expression }) : [];
    return stringsIn(values).map((name) => ({
      ...setting,
      name,
      system,
      isNew: !seen.includes(name),
    }));
  });
}

/** The names that a system's own options point to in a file. */
function pointersIn({ around, origins, file, references }: FileFacts): AskedName[] {
  const own = references.flatMap(({ node, origin }) => {
    const made = isLayer(origin, "createIconSystem") ? origins.of(file, parentOf(node)) : undefined;
    return made?.kind === "system" ? around.systemAt(made.call) : [];
  });
  return [
    ...new Set([...own, ...(file.mentions(MAY_POINT_TO_NAMES) ? around.systems : [])]),
  ].flatMap((system) =>
    system.pointers.flatMap(([option, { file: holder, node }]) => {
      const name = holder === file ? stringOf(node) : undefined;
      const isNew = system.isInstalled || option === "directional";
      return name === undefined ? [] : { name, system, written: node, expression: node, isNew };
    }),
  );
}

export function* unknownName(facts: FileFacts): Iterable<Fault> {
  const { around, file } = facts;
  for (const asked of [...namesAskedIn(facts), ...pointersIn(facts)]) {
    const { name, system, written } = asked;
    if (system.icons.has(name) || system.aliases.has(name) || system.open.has("icons")) continue;
    if (around.mayProvide("icons", name)) continue;
    const nearest = nearestName(name, [...system.icons.keys()]);
    const advice = nearest ? `Did you mean "${nearest}"?` : "Add it to the system's `icons`.";
    yield {
      node: written,
      subject: name,
      message: `The system has no icon named "${name}". ${advice}`,
      remedy: () => setTo(file, asked, { from: name, to: nearest, isSafe: false }),
      isNew: asked.isNew || around.providers.wereOpen,
    };
  }
}

export function* deprecatedName(facts: FileFacts): Iterable<Fault> {
  for (const asked of namesAskedIn(facts)) {
    const { name, system, written, isAlone } = asked;
    const current = system.aliases.get(name);
    if (current === undefined || system.icons.has(name) || !system.icons.has(current)) continue;
    // A provider may give the old name an icon of its own.
    const isSafe = isAlone && !facts.around.mayProvide("icons", name);
    yield {
      node: written,
      subject: name,
      message: `"${name}" is an old name of the system. Use "${current}".`,
      remedy: () => setTo(facts.file, asked, { from: name, to: current, isSafe }),
    };
  }
}
