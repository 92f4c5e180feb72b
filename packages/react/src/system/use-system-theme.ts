import { mergeSettings, type Settings } from "@iconlayer/core/internal";
import { useProviders } from "../theme/context.js";
import type { SystemData } from "./define-system.js";

const themesBySystem = /* @__PURE__ */ new WeakMap<SystemData, WeakMap<Settings, Settings>>();

/** The providers' settings over the system's, merged once for each context value. */
export function useSystemTheme(system: SystemData): Settings {
  const providers = useProviders();
  const known = themesBySystem.get(system)?.get(providers);
  if (known) return known;

  const theme = mergeSettings(system.base, providers);
  const themes = themesBySystem.get(system) ?? new WeakMap();
  themesBySystem.set(system, themes.set(providers, theme));
  return theme;
}

/** A system's `Icon` in a Server Component sends its system along as a prop. */
export function sentSystem(props: Settings): SystemData {
  return props.system as SystemData;
}

export function useSentTheme(props: Settings): Settings {
  return useSystemTheme(sentSystem(props));
}
