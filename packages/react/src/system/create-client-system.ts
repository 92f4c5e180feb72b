import type { Settings } from "@iconlayer/core/internal";
import { createElement, useMemo, type ElementType, type ReactElement } from "react";
import type { EntrySteps } from "../draw/steps.js";
import type { IconProviderProps, Vocabulary } from "../draw/types.js";
import { createClientIcon } from "../icon/create-client-icon.js";
import { useProviders } from "../theme/context.js";
import { IconProvider as Provider } from "../theme/icon-provider.js";
import { overSystem } from "../theme/over-system.js";
import { toTheme } from "../theme/use-icon-theme.js";
import { defineSystem } from "./define-system.js";
import { tokensUsed } from "./tokens-used.js";
import type { IconSystem, IconSystemOptions } from "./types.js";

/** A system whose components read the providers above them. */
export function createClientSystem<
  Name extends string,
  Alias extends string,
  Variant extends string,
  Size extends string,
  Color extends string,
  Strict extends boolean,
>(
  options: IconSystemOptions<Name, Alias, Variant, Size, Color, Strict>,
  entry: EntrySteps,
): IconSystem<Name, Alias, Variant, Size, Color, Strict> {
  return defineSystem(options, (system) => {
    const themes = new WeakMap<Settings, Settings>();

    /** The providers' settings over the system's, merged once for each context value. */
    function useTheme(): Settings {
      const providers = useProviders();
      if (!themes.has(providers)) themes.set(providers, overSystem(system.base, providers));
      return themes.get(providers)!;
    }

    function IconProvider(props: IconProviderProps<Vocabulary>): ReactElement {
      const tokens = tokensUsed(system.base, props as Settings);
      return createElement(Provider as ElementType, { ...props, system: tokens });
    }

    function useIconTheme() {
      const theme = useTheme();
      return useMemo(
        () => toTheme({ ...theme, icons: { ...options.icons, ...theme.icons } }),
        [theme],
      ) as ReturnType<IconSystem<Name, Alias, Variant, Size, Color>["useIconTheme"]>;
    }

    return { Icon: createClientIcon(entry, system, useTheme), IconProvider, useIconTheme };
  });
}
