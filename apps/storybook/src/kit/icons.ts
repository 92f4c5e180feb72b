import { createIconSystem } from "@iconlayer/react";
import { libraries } from "@/generated/libraries";

/** The system that the examples draw from. "Show code" prints the part of it that each one uses. */
export const system = createIconSystem({ icons: libraries.phosphor });

export const { Icon, IconProvider } = system;

export type IconName = (typeof system.iconNames)[number];
