import { installedSet, type IconOrigin } from "@iconlayer/scan";
import { sourceOf } from "../facts/values.js";
import type { System } from "./read-system.js";

/** The same for every alias of an icon, and for a library's client and server entries. */
function identityOf(origin: IconOrigin): string {
  const name = installedSet(origin)?.find(origin.icon)?.name ?? origin.icon;
  return `${sourceOf(origin)} ${name}`;
}

/** The names under which a system has an icon. It may be the icon of several meanings. */
export function namesOfIcon({ icons }: System, icon: IconOrigin): string[] {
  const wanted = identityOf(icon);
  const draws = (each: IconOrigin): boolean =>
    each.source.library === icon.source.library && identityOf(each) === wanted;
  return [...icons].flatMap(([name, { icons }]) => (icons.some(draws) ? name : []));
}
