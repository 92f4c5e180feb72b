import { mergeSettings, type Settings } from "@iconlayer/core/internal";
import { directionsOf } from "./directions-of.js";

/** A provider's props or a system's defaults as one level, with `attr` beneath the settings. */
export const toLevel = ({ attr, reset, children, system, ...settings }: Settings): Settings =>
  mergeSettings({ ...(attr as Settings), directions: directionsOf(settings.icons) }, settings);
