import { installedSet, type IconOrigin, type Library } from "@iconlayer/scan";

export type Direction = "flips" | "never" | "depends";

/** Whether an export of a library mirrors in right-to-left text. */
export function directionOfName({ textDirection, affixes }: Library, name: string): Direction {
  const bare = (affixes ? name.replace(affixes, "") : name).replace(/Filled$/, "");
  const isIn = (patterns: readonly RegExp[] = []): boolean =>
    patterns.some((each) => each.test(bare));
  if (isIn(textDirection?.flips)) return "flips";
  return isIn(textDirection?.never) ? "never" : "depends";
}

export const directionOf = (icon: IconOrigin): Direction =>
  directionOfName(icon.source.library, installedSet(icon)?.find(icon.icon)?.name ?? icon.icon);
