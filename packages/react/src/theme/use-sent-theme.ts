import type { Settings } from "@iconlayer/core/internal";
import { useProviders } from "./context.js";
import { overSystem } from "./over-system.js";

/** The theme of an icon from a Server Component, which sends its system's settings as a prop. */
export function useSentTheme({ system }: Settings): Settings {
  const providers = useProviders();
  return system ? overSystem(system, providers) : providers;
}
