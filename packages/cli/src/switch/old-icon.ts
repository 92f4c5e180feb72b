import type { IconWeight } from "@iconlayer/core";
import type { IconSet } from "@iconlayer/scan";

/** An icon that is to be replaced, under the name that the code uses. */
export interface OldIcon {
  name: string;
  /** None for a system's name whose icon comes from no library. */
  set?: IconSet;
}

/** The weight that an export is of its icon: `fill` for `IconHeartFilled`, and for all of a solid set. */
export function ownWeight({ name, set }: OldIcon): IconWeight {
  return set?.regularOf(name)?.weight ?? (set?.specifier.includes("solid") ? "fill" : "regular");
}
