import type { StaticIconSystem } from "@iconlayer/react";
import type { ReactNode } from "react";

type AnySystem = StaticIconSystem<string, string, string, string, string>;

/** What `createIconSystem` returned, from `@iconlayer/react` or its `/static` entry. */
export interface DocumentedSystem extends Pick<AnySystem, "iconNames" | "vocabulary"> {
  Icon: (props: never) => ReactNode;
}

/** A system whose `Icon` takes any word, since the blocks ask it only for its own. */
export type OpenSystem = Required<Pick<AnySystem, "Icon" | "iconNames" | "vocabulary">>;

/** MDX has no types, so a wrong value gets this far. `user` is the block that was given it. */
export function openSystem(system: DocumentedSystem | undefined, user: string): OpenSystem {
  if (!system?.Icon || !system.iconNames || !system.vocabulary) {
    throw new TypeError(
      `${user} needs all of what createIconSystem returned as its \`system\`. Export it whole: export const system = createIconSystem({ … }).`,
    );
  }
  return system as OpenSystem;
}
