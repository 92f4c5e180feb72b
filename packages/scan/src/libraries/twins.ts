import type { StyleName, Styles } from "@iconlayer/adapters/internal";
import type { IconWeight } from "@iconlayer/core";
import type { IconSet } from "./icon-set.js";

/** An export of an installed set. */
export interface Twin {
  set: IconSet;
  name: string;
}

/** The exports that draw an icon's other weights. */
export type Twins = Partial<Record<IconWeight, Twin>>;

const patternOf = (style: StyleName): string => (typeof style === "string" ? style : style.name);

/** What stands for the `*` if an export is of this style. */
function ownName({ set, name }: Twin, style: StyleName): string | undefined {
  if (typeof style !== "string" && style.set !== set.specifier) return undefined;
  const [before = "", after = ""] = patternOf(style).split("*");
  if (!name.startsWith(before) || !name.endsWith(after)) return undefined;
  const own = name.slice(before.length, name.length - after.length);
  // `FaRegistered` is not the regular style of `istered`.
  return /^[^a-z]/.test(own) ? own : undefined;
}

function inStyle(from: IconSet, own: string, style: StyleName): Twin | undefined {
  const set = typeof style === "string" ? from : from.sibling(style.set);
  const name = patternOf(style).replace("*", own);
  return set?.find(name) && { set, name };
}

function otherWeights(styles: Styles): [IconWeight, StyleName][] {
  const entries = Object.entries(styles) as [IconWeight, StyleName][];
  return entries.filter(([weight]) => weight !== "regular");
}

/** The solid twin that a library's description lists for an icon. Null if it says that there is none. */
function listedFill({ set, name }: Twin): Twin | null | undefined {
  for (const [regular, fill] of set.library.fills ?? []) {
    if (!regular.test(name)) continue;
    if (!fill) return null;
    const twin = name.replace(regular, fill);
    if (set.find(twin)) return { set, name: twin };
  }
}

const listedRegulars = new WeakMap<IconSet, Map<string, string>>();

/** The icon that a library's description lists an export as the solid twin of. */
function listedRegular({ set, name }: Twin): string | undefined {
  if (!set.library.fills) return undefined;
  if (!listedRegulars.has(set)) {
    const pairs = set.icons.flatMap((icon) => {
      const fill = listedFill({ set, name: icon.name });
      return fill ? [[fill.name, icon.name] as const] : [];
    });
    listedRegulars.set(set, new Map(pairs));
  }
  return listedRegulars.get(set)!.get(name);
}

/** The exports that draw the other weights of a regular icon. */
export function findTwins(icon: Twin): Twins {
  const twins: Twins = {};
  for (const styles of icon.set.library.styles ?? []) {
    const own = ownName(icon, styles.regular);
    if (!own) continue;
    for (const [weight, style] of otherWeights(styles)) {
      const twin = twins[weight] ?? inStyle(icon.set, own, style);
      if (twin) twins[weight] = twin;
    }
  }
  const fill = listedFill(icon);
  if (fill) twins.fill = fill;
  else if (fill === null) delete twins.fill;
  return twins;
}

export interface Regular extends Twin {
  weight: IconWeight;
  /** The two are not paired by their names, but by the library's `fills`. */
  isListed?: boolean;
}

/** The regular icon that an export draws a weight of. */
export function findRegular(icon: Twin): Regular | undefined {
  const listed = listedRegular(icon);
  if (listed) return { set: icon.set, name: listed, weight: "fill", isListed: true };
  for (const styles of icon.set.library.styles ?? []) {
    for (const [weight, style] of otherWeights(styles)) {
      const own = ownName(icon, style);
      const regular = own && inStyle(icon.set, own, styles.regular);
      if (!regular || (weight === "fill" && listedFill(regular) !== undefined)) continue;
      return { ...regular, weight };
    }
  }
}

/** A regular icon's name without its style's word and its library's affixes. */
export function nameWithoutStyle(icon: Twin): string | undefined {
  for (const { regular } of icon.set.library.styles ?? []) {
    const own = ownName(icon, regular);
    if (own) return own;
  }
}
