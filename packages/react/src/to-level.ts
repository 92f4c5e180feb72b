import { mergeSettings, type Settings } from "@iconlayer/core/internal";

/** A provider's props or a system's defaults as one level, with `attr` beneath the settings. */
export function toLevel({ attr, reset, children, ...settings }: Settings): Settings {
  return mergeSettings((attr ?? {}) as Settings, settings);
}
