import type { Settings } from "@iconlayer/core/internal";
import { createElement, useMemo } from "react";
import { useProviders } from "../theme/context.js";
import { createIcon } from "../draw/create-icon.js";
import { Guard } from "../draw/guard.js";
import { createReader } from "../read/to-glyph.js";
import { toTheme } from "../theme/use-icon-theme.js";
import { createNames } from "./create-names.js";
import { findInSystem, pickInSystem, toSystemData, underProviders } from "./system-data.js";
import { SystemProvider } from "./system-provider.js";
import type { CreateIconSystem, IconSystemOptions } from "./types.js";

/** Declares a team's icons and tokens once, and returns components typed to exactly those. */
export const createIconSystem = ((options: IconSystemOptions) => {
  const system = toSystemData(options);
  const names = createNames(options);
  const useTheme = (): Settings => underProviders(system, useProviders());

  return {
    Icon: createIcon(
      useTheme,
      createReader(options.adapters),
      (glyph, weight) => pickInSystem(system, glyph, weight),
      Guard,
      (settings) => findInSystem(names, settings),
    ),
    IconProvider: function IconProvider(props: Settings) {
      return createElement(SystemProvider, { ...props, system });
    },
    useIconTheme: function useIconTheme() {
      const settings = useTheme();
      return useMemo(
        () => toTheme({ ...settings, icons: { ...options.icons, ...settings.icons } }),
        [settings],
      );
    },
    iconNames: names.iconNames,
    isIconName: names.isIconName,
  };
}) as unknown as CreateIconSystem;
