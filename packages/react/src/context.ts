import type { Settings } from "@iconlayer/core/internal";
import { createContext, useContext, version, type Context } from "react";

/** Kept on the global object, so that an app with both our ESM and CommonJS builds has one. */
export const ThemeContext: Context<Settings> = ((
  globalThis as Record<symbol, Context<Settings> | undefined>
)[Symbol.for("iconlayer" + version)] ??= createContext({}));

/** What the providers above say, merged. */
export function useProviders(): Settings {
  return useContext(ThemeContext);
}
