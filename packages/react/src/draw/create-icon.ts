import { lookUp, mergeSettings } from "@iconlayer/core/internal";
import { createElement, useId, type ElementType, type ReactElement } from "react";
import { BLANK } from "./blank.js";
import { draw } from "./draw.js";
import type { IconCall, IconRequest, IconSteps } from "./steps.js";
import { toIconType } from "./to-icon-type.js";
import type { IconType } from "./types.js";
import { warnMissing } from "./warn-missing.js";

export type { IconSteps };

function drawSource(request: IconRequest): ReactElement {
  const { steps, theme, source, props, ref } = request;
  const glyph = steps.toGlyph(source, props.className);
  const deferred = !glyph && steps.drawDeferred?.(request);
  if (deferred) return deferred;

  const settings = mergeSettings(theme, props);
  if (ref) settings.ref = ref;
  try {
    if (glyph) return draw(glyph, settings, request);
  } catch {
    // The warning below names the cause.
  }
  // The glyph is missing, empty or damaged. A box of its size keeps the layout.
  if (process.env.NODE_ENV !== "production") warnMissing(source, props);
  return draw(BLANK, settings, request);
}

/** Finds an icon's source, and draws it under the theme. */
export function useIconElement(steps: IconSteps, call: IconCall): ReactElement {
  const { Icon, props, ref, instanceId } = call;
  const theme = steps.useTheme(props);
  const { name } = props;
  const { icons } = theme;
  // A Server Component sends both: the name for providers to swap, and its system's glyph.
  const source = lookUp(icons, name) ?? props.icon ?? steps.findSource?.({ name, icons });

  const request = { Icon, steps, theme, source, props, ref, instanceId };
  const element = steps.reuseElement?.(request, drawSource) ?? drawSource(request);
  if (process.env.NODE_ENV !== "production" && steps.watch) {
    const redraw = (latest: unknown): ReactElement =>
      createElement(Icon as ElementType, { ...props, ref, name: null, icon: latest });
    return steps.watch(element, source, redraw);
  }
  return element;
}

/** Makes an `Icon` from an entry's steps. */
export function createIcon(steps: IconSteps): IconType {
  const Icon: IconType = toIconType((props, ref) =>
    useIconElement(steps, { Icon, props, ref, instanceId: useId() }),
  );
  return Icon;
}
