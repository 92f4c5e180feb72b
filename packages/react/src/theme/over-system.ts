import { mergeSettings, type Settings } from "@iconlayer/core/internal";

/** The providers' settings over a system's. They are kept apart too, since only they beat a size token. */
export const overSystem = (base: Settings, providers: Settings): Settings =>
  mergeSettings(base, { ...providers, providers });
