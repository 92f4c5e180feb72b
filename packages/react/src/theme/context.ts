import type { Settings } from "@iconlayer/core/internal";
import type { Context } from "react";
import { React } from "../react-api.js";

/** Kept on the global object, so that an app with both our ESM and CommonJS builds has one. */
export const ThemeContext: Context<Settings> = ((
  globalThis as Record<symbol, Context<Settings> | undefined>
)[Symbol.for("iconlayer" + React.version)] ??= React.createContext({}));

/** What the providers above say, merged. */
export const useProviders = (): Settings => React.useContext(ThemeContext);
