import { instantiate } from "@iconlayer/core/internal";
import type { CreateElement, Drawing, Settings } from "@iconlayer/core/internal";
import { createElement, type ReactElement, type ReactNode } from "react";
import type { IconRequest } from "./steps.js";

/** A drawing as React elements, before the theme has reached its root. */
export type DrawnElement = ReactElement<Settings & { children?: ReactNode }>;

interface Shared {
  element: DrawnElement;
  strokeWidth: Settings["strokeWidth"];
  nonScalingStroke: Settings["nonScalingStroke"];
}

/** Each drawing without ids, under its latest stroke settings. React skips elements it has seen. */
const shared = /* @__PURE__ */ new WeakMap<Drawing, Shared>();

function idPrefix(
  drawing: Drawing,
  settings: Settings,
  { steps, instanceId }: IconRequest,
): string {
  // React's ids hold punctuation that selectors and animation timing would misread.
  return `i${steps.describeLook?.(drawing, settings) ?? ""}${instanceId.replace(/\W/g, "_")}`;
}

/**
 * A drawing's elements for one icon. They are built for it alone only if they hold ids, and `part`
 * then sets them apart from the icon's other drawings.
 */
export function buildDrawing(
  drawing: Drawing,
  settings: Settings,
  request: IconRequest,
  part = "",
): DrawnElement {
  const { strokeWidth, nonScalingStroke } = settings;
  const known = shared.get(drawing);
  if (known && known.strokeWidth === strokeWidth && known.nonScalingStroke === nonScalingStroke) {
    return known.element;
  }
  let prefix: string | undefined;
  const scope = (): string => (prefix ??= idPrefix(drawing, settings, request) + part);
  const create = createElement as CreateElement<DrawnElement>;
  const element = instantiate(drawing, settings, scope, create);
  if (prefix) request.hasIds = true;
  else shared.set(drawing, { element, strokeWidth, nonScalingStroke });
  return element;
}
