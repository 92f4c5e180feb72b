import type { Glyph } from "@iconlayer/core";
import { lookUp, mergeSettings, type Settings } from "@iconlayer/core/internal";
import { createElement, useId, type ElementType, type ReactElement } from "react";
import type { DeferredIcon } from "../read/icon-source.js";
import { BLANK } from "./blank.js";
import { draw } from "./draw.js";
import type { IconRender, IconSteps } from "./steps.js";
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

/** A box of the icon's size keeps the layout where its glyph is missing, empty or damaged. */
function drawOrHoldPlace(
  source: unknown,
  glyph: Glyph | undefined,
  icon: IconRender,
): ReactElement {
  try {
    if (glyph) return draw(glyph, icon);
  } catch {
    // The warning below names the cause.
  }
  if (process.env.NODE_ENV !== "production") warnMissing(source, icon.props);
  return draw(BLANK, icon);
}

/** Finds an icon's source, and draws it under the theme. */
export function useIconElement(
  steps: IconSteps,
  { Icon, props, ref, instanceId }: IconCall,
): ReactElement {
  const settings = mergeSettings(steps.useTheme(props), props);
  // A Server Component sends both: the name for providers to swap, and its system's glyph.
  const source = lookUp(settings.icons, props.name) ?? props.icon ?? steps.findSource?.(settings);
  const glyph = steps.toGlyph(source, props.className);
  const deferred = !glyph && (source as DeferredIcon | undefined)?.deferred;
  if (deferred) {
    return createElement(deferred, { Icon, props: { ...props, ref, name: null }, source });
  }

  if (ref) settings.ref = ref;
  const icon = drawOrHoldPlace(source, glyph, { steps, props, settings, instanceId });
  if (process.env.NODE_ENV !== "production" && steps.watch) {
    const redraw = (latest: unknown): ReactElement =>
      createElement(Icon as ElementType, { ...props, ref, name: null, icon: latest });
    return steps.watch(icon, source, redraw);
  }
  return icon;
}

/** Makes an `Icon` from an entry's steps. */
export function createIcon(steps: IconSteps): IconType {
  const Icon: IconType = toIconType((props, ref) => {
    return useIconElement(steps, { Icon, props, ref, instanceId: useId() });
  });
  return Icon;
}
