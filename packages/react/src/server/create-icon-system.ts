import { createNames } from "../system/create-names.js";
import { toSystemData } from "../system/system-data.js";
import type { CreateIconSystem, IconSystemOptions } from "../system/types.js";
import { createServerIcon } from "./create-server-icon.js";
import { createServerProvider } from "./create-server-provider.js";
import { useIconTheme } from "./use-icon-theme.js";

/** The icons stay on the server, and each `<Icon name>` sends only its own. */
export const createIconSystem = ((options: IconSystemOptions) => {
  const names = createNames(options);
  const server = { system: toSystemData(options), names, adapters: options.adapters };
  return {
    Icon: createServerIcon(server),
    IconProvider: createServerProvider(server),
    useIconTheme,
    iconNames: names.iconNames,
    isIconName: names.isIconName,
  };
}) as unknown as CreateIconSystem;
