import { createIconSystem } from "@iconlayer/react";
import { libraries } from "@/generated/libraries";

/** The system that the examples draw from. "Show code" prints the part of it that each one uses. */
export const { Icon, IconProvider, useIconTheme, iconNames } = createIconSystem({
  icons: libraries.phosphor,
});

export type IconName = (typeof iconNames)[number];
