import { entriesGivenBy, installedSet, isIcon, isLayer, listKeys, walk } from "@iconlayer/scan";
import type { IconOrigin, Place, Tracer, Value } from "@iconlayer/scan";
import type { OldIcon } from "../old-icon.js";

/** One name of a system, and the icon behind it. */
export interface SystemName {
  name: string;
  old: OldIcon;
}

/** The library's icon that a value is, inside any `defineIcon`. */
function iconIn(values: readonly Value[], tracer: Tracer): IconOrigin | undefined {
  const [value, other] = values;
  if (other || value?.kind !== "expression") return undefined;
  const { file, node } = value;
  const origin = tracer.origins.of(file, node);
  if (isIcon(origin)) return origin;
  const isDefined =
    node.type === "CallExpression" && isLayer(tracer.origins.of(file, node.callee), "defineIcon");
  const [given] = isDefined ? node.arguments : [];
  if (!given) return undefined;
  return (
    iconIn(tracer.values.of(file, given), tracer) ??
    iconIn(tracer.values.of(file, given, ["regular"]), tracer)
  );
}

function namesOf({ file, node }: Place, tracer: Tracer): SystemName[] {
  const options = entriesGivenBy(node.type === "CallExpression" ? node.arguments[0] : undefined);
  const at = (...path: string[]): Value[] =>
    tracer.values.inEntries(file, options, ["icons", ...path]);
  return [...listKeys(tracer.values, at()).declared.keys()].map((name) => {
    const origin = iconIn(at(name), tracer);
    const set = origin && installedSet(origin);
    return { name, old: set?.find(origin!.icon) ? { name: origin!.icon, set } : { name } };
  });
}

/** The names of every system that the project declares, or imports from an installed package. */
export function readSystems(tracer: Tracer, isWanted: (path: string) => boolean): SystemName[] {
  const names = new Map<string, SystemName>();
  for (const file of tracer.project.links.files.values()) {
    if (!isWanted(file.path) || !file.mentions("createIconSystem")) continue;
    walk(file.program, (node) => {
      if (node.type !== "CallExpression" || tracer.origins.of(file, node)?.kind !== "system")
        return;
      for (const each of namesOf({ file, node }, tracer)) {
        if (!names.has(each.name)) names.set(each.name, each);
      }
    });
  }
  return [...names.values()];
}
