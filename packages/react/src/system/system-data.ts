import type { Glyph, IconWeight } from "@iconlayer/core";
import { lookUp, mergeSettings, nearestDrawing, pickDrawing } from "@iconlayer/core/internal";
import type { Drawing, Settings } from "@iconlayer/core/internal";
import { toLevel } from "../theme/to-level.js";
import type { Names } from "./create-names.js";
import type { IconSystemOptions } from "./types.js";

/** A system without its icons: plain data, which a Server Component sends once a page. */
export interface SystemData {
  base: Settings;
  derive: boolean;
}

export function toSystemData(options: IconSystemOptions): SystemData {
  const { variants, sizes, colors, defaults, derive = true } = options;
  return { base: toLevel({ ...(defaults as Settings), variants, sizes, colors }), derive };
}

const themes = /* @__PURE__ */ new WeakMap<SystemData, WeakMap<Settings, Settings>>();

/** The providers' settings over the system's, merged once for each context value. */
export function underProviders(system: SystemData, providers: Settings): Settings {
  const known = themes.get(system) ?? new WeakMap<Settings, Settings>();
  let theme = known.get(providers);
  if (!theme) {
    theme = mergeSettings(system.base, providers);
    themes.set(system, known.set(providers, theme));
  }
  return theme;
}

export function pickInSystem(
  system: SystemData,
  glyph: Glyph,
  weight: IconWeight,
): Drawing | undefined {
  return ((glyph.derive ?? system.derive) ? pickDrawing : nearestDrawing)(glyph, weight);
}

/** The source for a name that no provider has: an alias or the fallback may lead to one that it does. */
export function findInSystem(names: Names, { name, icons }: Settings): unknown {
  if (name == null) return undefined;
  const [current, source] = names.resolve(name);
  return lookUp(icons, current) ?? source;
}
