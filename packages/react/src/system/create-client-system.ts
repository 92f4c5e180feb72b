import { createElement, useMemo, type ReactElement } from "react";
import { createIcon } from "../draw/create-icon.js";
import type { IconProviderProps, Vocabulary } from "../draw/types.js";
import { toTheme } from "../theme/use-icon-theme.js";
import { defineSystem, type DrawingSteps } from "./define-system.js";
import { SystemProvider } from "./system-provider.js";
import type { IconSystem, IconSystemOptions } from "./types.js";
import { useSystemTheme } from "./use-system-theme.js";

/** A system whose components read the providers above them. */
export function createClientSystem<
  Name extends string,
  Alias extends string,
  Variant extends string,
  Size extends string,
  Color extends string,
>(
  options: IconSystemOptions<Name, Alias, Variant, Size, Color>,
  steps: DrawingSteps,
): IconSystem<Name, Alias, Variant, Size, Color> {
  return defineSystem(options, ({ data, findSource }) => {
    const useTheme = () => useSystemTheme(data);

    function IconProvider(props: IconProviderProps<Vocabulary>): ReactElement {
      return createElement(SystemProvider, { ...props, system: data });
    }

    function useIconTheme() {
      const theme = useTheme();
      return useMemo(
        () => toTheme({ ...theme, icons: { ...options.icons, ...theme.icons } }),
        [theme],
      ) as ReturnType<IconSystem<Name, Alias, Variant, Size, Color>["useIconTheme"]>;
    }

    return { Icon: createIcon({ ...steps, useTheme, findSource }), IconProvider, useIconTheme };
  });
}
