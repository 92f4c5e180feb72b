import { nearestDrawing, type Settings } from "@iconlayer/core/internal";
import { useProviders } from "../theme/context.js";
import { createIcon } from "../draw/create-icon.js";
import React from "react";
import { createNames } from "../system/create-names.js";
import { findInSystem, toSystemData, underProviders } from "../system/system-data.js";
import { SystemProvider } from "../system/system-provider.js";
import type { CreateIconSystem, IconSystemOptions } from "../system/types.js";
import { toTheme } from "../theme/use-icon-theme.js";
import { asGlyph } from "../read/as-glyph.js";

export const createIconSystem = ((options: IconSystemOptions) => {
  const names = createNames(options);
  const { iconNames, isIconName } = names;
  const system = toSystemData(options);
  const useTheme = (): Settings => underProviders(system, useProviders());
  const find = (settings: Settings): unknown => findInSystem(names, settings);

  function useIconTheme() {
    const theme = useTheme();
    return React.useMemo(
      () => toTheme({ ...theme, icons: { ...options.icons, ...theme.icons } }),
      [theme],
    );
  }
  return {
    Icon: createIcon(useTheme, asGlyph, nearestDrawing, undefined, find),
    IconProvider: (props: Settings) => React.createElement(SystemProvider, { ...props, system }),
    useIconTheme,
    iconNames,
    isIconName,
  };
}) as unknown as CreateIconSystem;
