import { hash, instantiate } from "@iconlayer/core/internal";
import type { CreateElement, Drawing, Settings } from "@iconlayer/core/internal";
import { createElement, type ReactElement, type ReactNode } from "react";

/** A drawing as React elements, before the theme has reached its root. */
export type DrawnElement = ReactElement<Settings & { children?: ReactNode }>;

interface Shared {
  element: DrawnElement;
  strokeWidth: Settings["strokeWidth"];
  nonScalingStroke: Settings["nonScalingStroke"];
}

/** Each drawing without ids, under its latest stroke settings. React skips elements it has seen. */
const shared = /* @__PURE__ */ new WeakMap<Drawing, Shared>();

/**
 * `useId` starts again in each React root, so the prefix also says what is drawn: icons from separate
 * roots then share an id only where either's gradient or mask would do for both.
 */
function idPrefix(drawing: Drawing, settings: Settings, instanceId: string): string {
  const { color, className, strokeWidth } = settings;
  const look = hash(JSON.stringify([drawing, color, className, strokeWidth]));
  // React's ids hold punctuation that selectors and animation timing would misread.
  return `i${look}${instanceId.replace(/\W/g, "_")}`;
}

/** A drawing's elements for one icon. They are built for it alone only if they hold ids. */
export function buildDrawing(
  drawing: Drawing,
  settings: Settings,
  instanceId: string,
): DrawnElement {
  const { strokeWidth, nonScalingStroke } = settings;
  const known = shared.get(drawing);
  if (known && known.strokeWidth === strokeWidth && known.nonScalingStroke === nonScalingStroke) {
    return known.element;
  }
  let prefix: string | undefined;
  const scope = (): string => (prefix ??= idPrefix(drawing, settings, instanceId));
  const create = createElement as CreateElement<DrawnElement>;
  const element = instantiate(drawing, settings, scope, create);
  if (!prefix) shared.set(drawing, { element, strokeWidth, nonScalingStroke });
  return element;
}
