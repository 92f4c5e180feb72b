import { lookUp, mergeSettings } from "@iconlayer/core/internal";
import { createElement, type ElementType, type ReactElement } from "react";
import { deferred, identify, reuse } from "../iconlayer-parts.js";
import { BLANK } from "./blank.js";
import { checkSheet } from "./check-sheet.js";
import { draw } from "./draw.js";
import type { IconCall, IconRequest, IconSteps } from "./steps.js";
import { warnMissing } from "./warn-missing.js";

function drawSource(request: IconRequest): ReactElement {
  const { steps, theme, source, props, ref } = request;
  const glyph = steps.toGlyph(source, props.className);
  const loader = !glyph && deferred?.(request);
  if (loader) return loader;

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
  const { icons } = theme;
  // A Server Component sends both: the name for providers to swap, and its system's glyph.
  const named = steps.resolveName?.(props, icons) ?? props;
  const swapped = lookUp(icons, named.name);
  const source = swapped ?? named.icon;
  const name = swapped ? named.name : (named.shownName ?? named.name);

  const request = { Icon, steps, theme, source, name, props, ref, instanceId };
  identify?.(request);
  const element = reuse?.(request, drawSource) ?? drawSource(request);
  if (process.env.NODE_ENV !== "production") checkSheet();
  if (process.env.NODE_ENV !== "production" && steps.watch) {
    const redraw = (latest: unknown): ReactElement =>
      createElement(Icon as ElementType, {
        ...props,
        ref,
        name: null,
        shownName: name,
        icon: latest,
      });
    return steps.watch(element, source, redraw);
  }
  return element;
}
