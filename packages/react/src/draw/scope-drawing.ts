import { hash, scopeIds, type Drawing, type Settings } from "@iconlayer/core/internal";
import type { IconRequest } from "./steps.js";

/**
 * A short text for what an icon draws. `useId` starts again in each React root, and icons from
 * separate roots may share an id only where either's gradient would do for both.
 */
function describeLook(drawing: Drawing, { color, className, strokeWidth }: Settings): string {
  return hash(JSON.stringify([drawing, color, className, strokeWidth]));
}

/**
 * Gives one icon ids of its own, which `part` sets apart from those of its other drawings. A drawing
 * without ids is returned as it is.
 */
export function scopeDrawing(
  drawing: Drawing,
  settings: Settings,
  request: IconRequest,
  part = "",
): Drawing {
  // React's ids hold punctuation that selectors and animation timing would misread.
  const instance = request.instanceId.replace(/\W/g, "_");
  let prefix: string | undefined;
  const scoped = scopeIds(
    drawing,
    () => (prefix ??= `i${describeLook(drawing, settings)}${instance}${part}`),
  );
  if (!prefix) return drawing;
  request.hasIds = true;
  return scoped;
}
