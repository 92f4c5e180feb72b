import type { Settings } from "@iconlayer/core/internal";
import { createElement } from "react";
import { useIconTheme } from "../server/use-icon-theme.js";
import { createNames } from "../system/create-names.js";
import { toSystemData } from "../system/system-data.js";
import type { CreateIconSystem, IconSystemOptions } from "../system/types.js";
import type { IconProps } from "../draw/types.js";
import { SystemIcon, SystemProvider } from "./client.js";

/** The icons stay on the server, and each `<Icon name>` sends only its own. */
export const createIconSystem = ((options: IconSystemOptions) => {
  const { resolve, ...names } = createNames(options);
  const system = toSystemData(options);
  return {
    ...names,
    Icon: (props: Settings) => {
      const [name, icon] = props.icon == null && props.name != null ? resolve(props.name) : [];
      const found = name === undefined ? undefined : { name, icon };
      return createElement(SystemIcon, { ...props, ...found, system } as unknown as IconProps);
    },
    IconProvider: (props: Settings) => createElement(SystemProvider, { ...props, system }),
    useIconTheme,
  };
}) as unknown as CreateIconSystem;
