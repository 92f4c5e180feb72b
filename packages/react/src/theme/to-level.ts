import { mergeSettings, type Settings } from "@iconlayer/core/internal";
import { names } from "../iconlayer-parts.js";

/** React would throw on most values of these, and no two icons could share one. */
const NOT_FOR_EVERY_ICON = { children: null, dangerouslySetInnerHTML: null, ref: null };

/** A provider's props or a system's defaults as one level, with `attr` beneath the settings. */
export const toLevel = ({ attr, reset, children, system, ...settings }: Settings): Settings =>
  mergeSettings(
    // Merging checks what it is given as the nearer level.
    mergeSettings({}, { ...(attr as Settings), ...NOT_FOR_EVERY_ICON }),
    { directions: names?.directionsOf(settings.icons), ...settings },
  );
