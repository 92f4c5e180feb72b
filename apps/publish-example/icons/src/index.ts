import { createIconSystem, type IconNameOf } from "@iconlayer/react";
import { icons } from "./icons.js";

export const { Icon, IconProvider, useIconTheme, iconNames, isIconName } = createIconSystem({
  icons,
  aliases: { trash: "delete" },
  sizes: { control: 18 },
  colors: { danger: "#b42318" },
  defaults: { size: "md" },
});

export type IconName = IconNameOf<typeof Icon>;
