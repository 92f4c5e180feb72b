import { mergeSettings } from "@iconlayer/core/internal";
import type { ElementType, ReactElement } from "react";
import { deferred, identify } from "../iconlayer-parts.js";
import { createElement } from "../react-api.js";
import { BLANK } from "./blank.js";
import { checkSheet } from "./check-sheet.js";
import { draw } from "./draw.js";
import type { IconCall, IconRequest, IconSteps } from "./steps.js";
import { warnMissing } from "./warn-missing.js";

function drawSource(request: IconRequest): ReactElement {
  const { steps, theme, source, props, ref } = request;
  const glyph = steps.toGlyph(source, props.className);
  const loader = deferred && !glyph && deferred(request);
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
  const { name, icon: source } = steps.findIcon?.(props, theme.icons) ?? props;
  const request = { Icon, steps, theme, source, name, props, ref, instanceId };
  if (identify) identify(request);
  const element = steps.reuse?.(request, drawSource) ?? drawSource(request);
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
