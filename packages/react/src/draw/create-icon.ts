import { lookUp, mergeSettings, type Settings } from "@iconlayer/core/internal";
import { createElement, useId, type ReactElement } from "react";
import type { DeferredIcon } from "../read/icon-source.js";
import { BLANK } from "./blank.js";
import { draw } from "./draw.js";
import type { IconSteps } from "./steps.js";
import { toIconType } from "./to-icon-type.js";
import type { IconType } from "./types.js";
import { warnMissing } from "./warn-missing.js";

export type { IconSteps };

/** What React, or another renderer of its elements, gives to one render of an `Icon`. */
interface IconCall {
  Icon: IconType;
  props: Settings;
  ref: unknown;
  instanceId: string;
}

/** Finds an icon's source, and draws it under the theme. */
export function useIconElement(
  steps: IconSteps,
  { Icon, props, ref, instanceId }: IconCall,
): ReactElement {
  const settings = mergeSettings(steps.useTheme(props), props);
  // A Server Component sends both: the name for providers to swap, and its system's glyph.
  const source = lookUp(settings.icons, props.name) ?? props.icon ?? steps.findSource?.(settings);
  const glyph = steps.toGlyph(source);
  const deferred = !glyph && (source as DeferredIcon | undefined)?.deferred;
  if (deferred) {
    return createElement(deferred, { Icon, props: { ...props, ref, name: null }, source });
  }

  if (ref) settings.ref = ref;
  const icon = { steps, props, settings, instanceId };
  try {
    if (glyph) return draw(glyph, icon);
  } catch {
    // A damaged glyph must not take the page down. It is reported as a missing one is.
  }
  if (process.env.NODE_ENV !== "production") warnMissing(source, props);
  return draw(BLANK, icon);
}

/** Makes an `Icon` from an entry's steps. */
export function createIcon(steps: IconSteps): IconType {
  const Icon: IconType = toIconType((props, ref) => {
    return useIconElement(steps, { Icon, props, ref, instanceId: useId() });
  });
  return Icon;
}
